import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { OVERLAP_WORDS } from '../../../src/formats/figure-notes.js';
import { useAll } from '../../api/queries.js';
import { AsOf, Filter, useAsOf } from '../../parts/filters.js';
import { Pager, usePage } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { Screen } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { Standard } from './standard.js';

export function Portfolio(): ReactElement {
  const [{ organisationId, may }, [{ programId, by }]] = [useOrganisation(), useView()];
  const programs = useAll('/organisations/{organisationId}/programs', { organisationId, sort: 'name' }).data ?? [];
  const dimensions = useAll('/organisations/{organisationId}/dimensions', { organisationId }).data ?? [];
  const logframes = useAll('/logframes', { organisationId }).data ?? [];
  const portfolio = usePage('/organisations/{organisationId}/portfolio', {
    organisationId,
    programId,
    by,
    asOf: useAsOf(),
    sort: 'name',
    pageSize: 10,
  });
  return (
    <Screen
      title="Portfolio"
      about="The library’s indicators, across the projects that you may read."
      actions={
        <>
          {programs.length > 0 && (
            <Filter
              name="programId"
              label="Programme"
              options={[['', 'All'], ...programs.map(({ id, name }) => [id, name] as const)]}
            />
          )}
          {dimensions.length > 0 && (
            <Filter
              name="by"
              label="By"
              options={[['', 'Project only'], ...dimensions.map(({ name }) => [name, name] as const)]}
            />
          )}
          <AsOf />
        </>
      }
    >
      <Loaded from={[portfolio]}>
        {(page) => (
          <>
            {page.total === 0 && (
              <Empty title="The library has no indicators yet.">
                <p>
                  Define a standard indicator once, link the projects’ own to it under Design, and it is added up here.
                </p>
                {may('administer') && (
                  <Link
                    to="/organisations/$organisationId/settings"
                    params={{ organisationId }}
                    search={{ section: 'library' }}
                    className="button primary"
                  >
                    Open the library
                  </Link>
                )}
              </Empty>
            )}
            {page.items.map((item) => (
              <Standard key={item.libraryIndicatorId} item={item} logframes={logframes} />
            ))}
            {dimensions.some(({ name, overlapping }) => name === by && overlapping) && (
              <p className="caution">{OVERLAP_WORDS}</p>
            )}
            <Pager of={page} label="the portfolio" />
          </>
        )}
      </Loaded>
    </Screen>
  );
}
