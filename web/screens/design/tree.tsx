import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../parts/button.js';
import { kindInWords } from '../../parts/figures.js';
import { RichText } from '../../parts/rich-text.js';
import { useView } from '../../parts/view.js';
import { addIndicatorDialog, editableIndicator, formulaDialog } from './indicator-forms.js';
import { Line } from './line.js';
import { type Indicator, levelsUnder, type Plan, type Result } from './plan.js';
import { addResultDialog, editableResult } from './result-forms.js';
import { Targets } from './targets.js';

export function Tree({ plan }: { plan: Plan }): ReactNode {
  const [{ open }, changeView] = useView();
  const children = Map.groupBy(plan.results, ({ parentId }) => parentId);
  const indicators = Map.groupBy(plan.indicators, ({ resultId }) => resultId);

  async function addIndicator(result: Result): Promise<void> {
    const added = await addIndicatorDialog(plan, result);
    if (added) changeView({ open: added.id }, { replace: true });
  }

  function indicatorItem(indicator: Indicator, place: number, { length }: Indicator[]): ReactElement {
    const { id, name, code, formula, measure } = indicator;
    return (
      <li key={id} className="indicator">
        <Line
          noun="indicator"
          row={indicator}
          editable={(row) => editableIndicator(plan, row)}
          place={place}
          siblings={length}
          tag={code && <span className="soft">{code}</span>}
          note={kindInWords(indicator) + (formula ? ' · worked out by a formula' : '')}
        >
          <button
            type="button"
            className="quiet"
            aria-expanded={open === id}
            aria-label={`Targets of ${name}`}
            onClick={() => changeView({ open: open === id ? undefined : id }, { replace: true })}
          >
            Targets
          </button>
          {measure !== 'qualitative' && (
            <Button look="quiet" label={`Formula of ${name}`} onPress={() => formulaDialog(plan, indicator)}>
              Formula
            </Button>
          )}
        </Line>
        {open === id && <Targets indicator={indicator} />}
      </li>
    );
  }

  function resultItem(result: Result, place: number, { length }: Result[]): ReactElement {
    const { id, name, level, code, description } = result;
    const [next] = levelsUnder(plan, result);
    return (
      <li key={id}>
        <div className="result-line">
          <Line
            noun={level}
            row={result}
            editable={(row) => editableResult(plan, row)}
            place={place}
            siblings={length}
            tag={
              <span className="level">
                {level} {code}
              </span>
            }
          >
            <Button look="quiet" label={`Add an indicator to ${name}`} onPress={() => addIndicator(result)}>
              + Indicator
            </Button>
            {next && (
              <Button look="quiet" label={`Add a result under ${name}`} onPress={() => addResultDialog(plan, result)}>
                + Result
              </Button>
            )}
          </Line>
          <RichText sanitised={description} />
        </div>
        {(indicators.has(id) || children.has(id)) && (
          <ul>
            {indicators.get(id)?.map(indicatorItem)}
            {children.get(id)?.map(resultItem)}
          </ul>
        )}
      </li>
    );
  }

  return <ul className="design">{children.get(null)?.map(resultItem)}</ul>;
}
