import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { useAll } from '../../api/queries.js';
import { Button } from '../../parts/button.js';
import { useLogframe } from '../../parts/scope.js';
import { NotOffered, Screen } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import type { Plan } from './plan.js';
import { addResultDialog } from './result-forms.js';
import { Tree } from './tree.js';
import './design.css';

function Designing(): ReactElement {
  const { logframeId, organisationId, logframe } = useLogframe();
  const bare: Plan = { logframeId, levels: logframe.levels, results: [], indicators: [], library: [] };
  return (
    <Screen
      title="Design"
      about="Names and targets are edited where they stand. Alt with an arrow key moves a line up or down."
      actions={
        <>
          <Link to="/logframes/$logframeId/notes" params={{ logframeId }} className="button">
            Assumptions and learning
          </Link>
          <Button look="primary" onPress={() => addResultDialog(bare)}>
            Add a result
          </Button>
        </>
      }
    >
      <Loaded
        from={[
          useAll('/logframes/{logframeId}/results', { logframeId }),
          useAll('/logframes/{logframeId}/indicators', { logframeId, sort: 'position' }),
          useAll('/organisations/{organisationId}/library-indicators', { organisationId, sort: 'name' }),
        ]}
      >
        {(results, indicators, library) =>
          results.length === 0 ? (
            <Empty title="This logframe has no results yet.">
              <p>
                Start with the change that the project is for. Then add the results that lead to it, and their
                indicators.
              </p>
            </Empty>
          ) : (
            <Tree plan={{ ...bare, results, indicators, library }} />
          )
        }
      </Loaded>
    </Screen>
  );
}

export const Design = (): ReactElement =>
  useLogframe().may('design') ? <Designing /> : <NotOffered title="Design" who="the project’s leads" />;
