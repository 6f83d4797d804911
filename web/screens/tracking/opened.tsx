import type { ReactElement, ReactNode } from 'react';
import { OVERLAP_WORDS } from '../../../src/formats/figure-notes.js';
import { useAll, useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { Flags } from '../../parts/figures.js';
import { useLogframe } from '../../parts/scope.js';
import { Loaded, Loading } from '../../parts/states.js';
import { FigureCells } from './cells.js';
import type { PeriodColumn, Standing } from './columns.js';

export type Splits = Schemas['IndicatorSplitsDto'];

interface Props {
  indicator: Standing;
  columns: readonly PeriodColumn[];
  asOf: string;
}

const NoteRow = ({ children }: { children: ReactNode }): ReactElement => (
  <tr className="note">
    <td>{children}</td>
  </tr>
);

const hasFigures = ({ overall, unspecified }: Schemas['CategoryProgressDto']): boolean =>
  overall.target !== null || (overall.actual !== null && !(unspecified && overall.actual === 0));

/** By a dimension, or with none by site. */
function Breakdown({ indicator: { id, measure }, columns, asOf, by }: Props & { by?: string }): ReactElement {
  const { logframeId, organisationId } = useLogframe();
  const progress = useRead('/logframes/{logframeId}/indicators/{id}/progress', {
    logframeId,
    id,
    asOf,
    by,
    bySite: !by,
  });
  const dimensions = useAll('/organisations/{organisationId}/dimensions', { organisationId });
  if (!progress.data || !dimensions.data || progress.isError)
    return (
      <NoteRow>
        <Loaded from={[progress, dimensions]}>{Loading}</Loaded>
      </NoteRow>
    );
  const rows = (by ? progress.data.categories : progress.data.sites) ?? [];
  return (
    <>
      {rows.filter(hasFigures).map((row, index) => (
        <tr key={index} className="part">
          <th scope="row">
            <span className="soft">{by ?? 'Site'}:</span> {row.name}
          </th>
          <FigureCells of={row} measure={measure} columns={columns} />
        </tr>
      ))}
      {dimensions.data.some(({ name, overlapping }) => name === by && overlapping) && (
        <NoteRow>{OVERLAP_WORDS}</NoteRow>
      )}
    </>
  );
}

/** The rows under an indicator that is opened: its flags in words, and its breakdowns. */
export const Opened = ({ splits, ...props }: Props & { splits?: Splits }): ReactElement => (
  <>
    {props.indicator.flags.length > 0 && (
      <NoteRow>
        <Flags flags={props.indicator.flags} />
      </NoteRow>
    )}
    {splits?.dimensions.map((by) => (
      <Breakdown key={by} {...props} by={by} />
    ))}
    {splits?.hasSites && <Breakdown {...props} />}
  </>
);
