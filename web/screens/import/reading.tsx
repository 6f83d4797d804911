import { type ReactElement, useState } from 'react';
import { Button } from '../../parts/button.js';
import { Warnings } from '../../parts/import-outcome.js';
import { Section } from '../../parts/screen.js';
import { Empty } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { type Job, type Question, questionsOf, withTable } from './choices.js';
import { firstRowOf, placesIn } from './places.js';
import { Preview } from './preview.js';
import { QuestionCard } from './questions.js';
import { Sheet, WINDOW_ROWS } from './sheet.js';
import { useChoices } from './use-choices.js';
import { Verdict } from './verdict.js';

interface Props {
  /** The latest that has been read. It may be older than the one in the address. */
  job: Job;
  importId: string;
}

/** The sheet beside its questions, and under it what would be stored. */
export function Reading({ job, importId }: Props): ReactElement {
  const { choices, isAhead, choose } = useChoices(importId);
  const [[, changeView], [pointedAt, setPointedAt]] = [useView(), useState<string>()];
  const questions = questionsOf(choices, job);
  const isBehind = isAhead || job.id !== importId;

  function answer({ id }: Question, value?: string): void {
    const others = Object.entries(choices.answers).filter(([answered]) => answered !== id);
    choose({ ...choices, asked: questions, answers: Object.fromEntries(value ? [...others, [id, value]] : others) });
  }

  function point({ where }: Question): void {
    const places = placesIn(where);
    const row = firstRowOf(places) ?? 1;
    changeView({ sheet: places.sheet, from: row > WINDOW_ROWS ? String(row - 5) : undefined }, { replace: true });
    setPointedAt(where);
  }

  return (
    <>
      <Verdict job={job} isReading={isBehind || !job.finishedAt} choices={choices} choose={choose} />
      <div className="reading">
        <div className="asked">
          <Section
            title="Questions"
            actions={
              choices.tables && (
                <Button look="quiet" onPress={() => choose({ ...choices, tables: undefined })}>
                  Undo my changes to the sheet
                </Button>
              )
            }
          >
            {questions.length === 0 && (
              <Empty title="There are none.">
                <p>Look over what would be stored all the same.</p>
              </Empty>
            )}
            {questions.map((question) => (
              <QuestionCard
                key={question.id}
                question={question}
                answer={choices.answers[question.id]}
                onAnswer={(value) => answer(question, value)}
                onPoint={() => point(question)}
              />
            ))}
            <Warnings job={job} />
          </Section>
        </div>
        <div className="seen" aria-busy={isBehind}>
          {(job.mapping ?? job.cells.total > 0) && (
            <Sheet
              job={job}
              pointedAt={pointedAt}
              onCorrect={(...correction) => choose({ ...withTable(choices, job, ...correction), asked: questions })}
            />
          )}
          <Preview job={job} />
        </div>
      </div>
    </>
  );
}
