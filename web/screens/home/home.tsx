import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { newProjectDialog } from '../../editors/projects.js';
import { today } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { Search } from '../../parts/filters.js';
import { Pager, usePage } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { Screen, Section } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { Projects } from './projects.js';
import { Worklist } from './worklist.js';
import './home.css';

function FirstSteps({ onStart }: { onStart: () => Promise<void> }): ReactElement {
  const { organisationId, may } = useOrganisation();
  if (!may('administer'))
    return (
      <Empty title="There is no project that you can see yet.">
        <p>An admin of the organisation can add one, or give you a role in a private one.</p>
      </Empty>
    );
  return (
    <div className="first-steps">
      <div>
        <h2>You have a logframe already</h2>
        <p>In Excel, Word, CSV or IATI. Plumbline shows how it reads the file, and asks where it is unsure.</p>
        <Link to="/organisations/$organisationId/import" params={{ organisationId }} className="button primary">
          Upload your logframe
        </Link>
      </div>
      <div>
        <h2>You are planning a new project</h2>
        <p>Write its results, indicators and targets here.</p>
        <Button onPress={onStart}>Start from scratch</Button>
      </div>
    </div>
  );
}

export function Home(): ReactElement {
  const { organisation, organisationId, may } = useOrganisation();
  const [[{ q }], navigate] = [useView(), useNavigate()];
  const standings = usePage('/organisations/{organisationId}/standings', { organisationId, q, asOf: today() });
  async function start(): Promise<void> {
    const logframeId = await newProjectDialog(organisationId);
    if (logframeId) await navigate({ to: '/logframes/$logframeId/design', params: { logframeId } });
  }
  if (standings.data?.total === 0 && !q && !standings.isPlaceholderData)
    return (
      <Screen title={organisation.name}>
        <FirstSteps onStart={start} />
      </Screen>
    );
  return (
    <Screen title={organisation.name} actions={may('administer') && <Button onPress={start}>New project</Button>}>
      <Worklist />
      <Section title="Projects" actions={<Search label="Find a project" />}>
        <Loaded from={[standings]}>
          {(page) => (
            <>
              {page.total === 0 ? (
                <Empty title="No project has that in its name." />
              ) : (
                <Projects projects={page.items} />
              )}
              <Pager of={page} label="projects" />
            </>
          )}
        </Loaded>
      </Section>
    </Screen>
  );
}
