import { type ReactElement, useId } from 'react';
import { formDialog } from '../../forms/form-dialog.js';
import { Button } from '../../parts/button.js';
import type { Question } from './choices.js';
import { firstRowOf, placesIn } from './places.js';

/** More are offered in a list that drops down. */
const MAX_RADIOS = 6;

interface Props {
  question: Question;
  answer?: string;
  onAnswer: (answer?: string) => void;
  onPoint: () => void;
}

const askForPeriod = ({ message }: Question): Promise<string | undefined> =>
  formDialog<{ period: string }, string>({
    title: 'Another period',
    intro: <p>{message}</p>,
    fields: [
      { name: 'period', label: 'Period', required: true, hint: 'Such as 2025, 2025 Q2, March 2025 or 2024 to 2027.' },
    ],
    action: 'Use this period',
    onSubmit: ({ values }) => Promise.resolve(values.period),
  });

export function QuestionCard({ question, answer, onAnswer, onPoint }: Props): ReactElement {
  const { blocking, message, where, takesPeriod } = question;
  const id = useId();
  const isTyped = answer !== undefined && !question.choices.some(({ value }) => value === answer);
  const choices = isTyped ? [...question.choices, { value: answer, label: answer }] : question.choices;
  const places = placesIn(where);
  const labelOf = (label: string, index: number): string =>
    index === 0 && !blocking && !answer ? `${label} (assumed)` : label;
  return (
    <fieldset className={`question ${answer ? 'answered' : blocking ? 'blocking' : ''}`} aria-labelledby={id}>
      <p className="question-top">
        <span className={`badge ${answer ? 'approved' : blocking ? 'returned' : 'submitted'}`}>
          {answer ? 'Answered' : blocking ? 'Needs an answer' : 'Please check'}
        </span>
        {places.columns.length > 0 || firstRowOf(places) ? (
          <Button look="quiet" label={`Show ${where}`} onPress={onPoint}>
            {where}
          </Button>
        ) : (
          <small>{where}</small>
        )}
      </p>
      <p id={id}>{message}</p>
      {choices.length > MAX_RADIOS ? (
        <select
          aria-labelledby={id}
          value={answer ?? ''}
          onChange={({ target }) => onAnswer(target.value || undefined)}
        >
          <option value="">Choose an answer</option>
          {choices.map(({ value, label }, index) => (
            <option key={value} value={value}>
              {labelOf(label, index)}
            </option>
          ))}
        </select>
      ) : (
        choices.map(({ value, label }, index) => (
          <label key={value} className="tick">
            <input type="radio" name={id} checked={answer === value} onChange={() => onAnswer(value)} />
            {labelOf(label, index)}
          </label>
        ))
      )}
      {(takesPeriod || answer) && (
        <p>
          {takesPeriod && (
            <Button
              look="quiet"
              onPress={async () => {
                const period = await askForPeriod(question);
                if (period) onAnswer(period);
              }}
            >
              Another period
            </Button>
          )}
          {answer && (
            <Button look="quiet" onPress={() => onAnswer(undefined)}>
              Take the answer back
            </Button>
          )}
        </p>
      )}
    </fieldset>
  );
}
