import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { useAll, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { RowActions } from '../../forms/changing.js';
import { type Field, type Fields, optionsOf } from '../../forms/fields.js';
import { AddButton } from '../../forms/add-button.js';
import { capitalised, coded, NONE, onDay, today } from '../../locale/index.js';
import { personName } from '../../parts/figures.js';
import { PagedTable } from '../../parts/paged.js';
import { RichText, wordsOf } from '../../parts/rich-text.js';
import { useLogframe } from '../../parts/scope.js';
import { Screen, Section } from '../../parts/screen.js';
import { Loaded } from '../../parts/states.js';
import { resultOptions } from '../../parts/tree.js';
import { shorten } from '../../../src/domain/text.js';

interface Props {
  results: Schemas['ResultDto'][];
}

const resultField = ({ results }: Props): Field<{ resultId: string }> => ({
  name: 'resultId',
  label: 'Result',
  required: true,
  options: resultOptions(results),
});

const resultName = ({ results }: Props, resultId: string): string =>
  results
    .filter(({ id }) => id === resultId)
    .map(coded)
    .join();

const quoted = (html: string): string => `“${shorten(wordsOf(html), 40)}”`;

function Assumptions(props: Props): ReactElement {
  const { logframeId, may } = useLogframe();
  const fields: Fields<Schemas['CreateAssumptionDto']> = [
    resultField(props),
    { name: 'description', label: 'Assumption', kind: 'rich', required: true },
    { name: 'risk', label: 'Risk that it fails', options: optionsOf({ low: 'Low', medium: 'Medium', high: 'High' }) },
    { name: 'mitigation', label: 'Mitigation', kind: 'rich' },
  ];
  return (
    <Section
      title="Assumptions"
      about="What the results rely on."
      actions={
        may('design') &&
        props.results.length > 0 && (
          <AddButton
            title="Add an assumption"
            fields={fields}
            onSubmit={({ values, key }) =>
              write('post', '/logframes/{logframeId}/assumptions', { logframeId }, values, { key })
            }
          />
        )
      }
    >
      <PagedTable
        label="Assumptions"
        path="/logframes/{logframeId}/assumptions"
        params={{ logframeId }}
        empty="No assumption is recorded."
        columns={[
          {
            heading: 'Assumption',
            cell: ({ description, resultId }) => (
              <>
                <RichText sanitised={description} />
                <small>{resultName(props, resultId)}</small>
              </>
            ),
          },
          {
            heading: 'Risk',
            look: 'tight',
            cell: ({ risk }) => (risk ? <span className={`badge ${risk}`}>{capitalised(risk)}</span> : NONE),
          },
          {
            heading: 'Mitigation',
            cell: ({ mitigation }) => (mitigation ? <RichText sanitised={mitigation} /> : NONE),
          },
          may('design') && {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={quoted(row.description)}
                row={row}
                fields={fields}
                item={item('/logframes/{logframeId}/assumptions/{id}', { logframeId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

function Learning(props: Props): ReactElement {
  const { logframeId, may } = useLogframe();
  const fields: Fields<Schemas['CreateLearningNoteDto']> = [
    resultField(props),
    { name: 'date', label: 'Day', kind: 'day', required: true },
    { name: 'finding', label: 'What was found', kind: 'rich', required: true },
    { name: 'decision', label: 'What was decided', kind: 'rich' },
  ];
  return (
    <Section
      title="Learning"
      about="What was found, and what was decided."
      actions={
        may('design') &&
        props.results.length > 0 && (
          <AddButton
            title="Add a learning note"
            fields={fields}
            initial={{ date: today() }}
            onSubmit={({ values, key }) =>
              write('post', '/logframes/{logframeId}/learning-notes', { logframeId }, values, { key })
            }
          />
        )
      }
    >
      <PagedTable
        label="Learning notes"
        path="/logframes/{logframeId}/learning-notes"
        params={{ logframeId }}
        param="notes"
        empty="No learning note is recorded."
        columns={[
          {
            heading: 'Found',
            cell: ({ finding, resultId }) => (
              <>
                <RichText sanitised={finding} />
                <small>{resultName(props, resultId)}</small>
              </>
            ),
          },
          { heading: 'Decided', cell: ({ decision }) => (decision ? <RichText sanitised={decision} /> : NONE) },
          {
            heading: 'Noted',
            cell: ({ date, createdByName }) => (
              <>
                {onDay(date)}
                <small>{personName(createdByName)}</small>
              </>
            ),
          },
          may('design') && {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={quoted(row.finding)}
                row={row}
                fields={fields}
                item={item('/logframes/{logframeId}/learning-notes/{id}', { logframeId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

export function Notes(): ReactElement {
  const { logframeId } = useLogframe();
  return (
    <Screen title="Notes">
      <Loaded from={[useAll('/logframes/{logframeId}/results', { logframeId })]}>
        {(results) => (
          <>
            {results.length === 0 && <p className="soft">A note belongs to a result, so those come first.</p>}
            <Assumptions results={results} />
            <Learning results={results} />
          </>
        )}
      </Loaded>
    </Screen>
  );
}
