import type { ReactElement } from 'react';
import type { Schemas } from '../../api/types.js';
import { coded, counted, inFull, NONE, onDay, periodName } from '../../locale/index.js';
import { asReported, kindInWords, partsInWords } from '../../parts/figures.js';
import { Section } from '../../parts/screen.js';
import { Empty } from '../../parts/states.js';
import { Scroller } from '../../parts/table.js';
import type { Job } from './choices.js';

type Indicator = Schemas['PreviewIndicatorDto'];

function Figures({ figures, total }: { figures: [when: string, what: string][]; total: number }): ReactElement {
  return (
    <td>
      <ul className="figure-list">
        {figures.map(([when, what], index) => (
          <li key={index}>
            <small>{when}</small>
            {what}
          </li>
        ))}
        {total > figures.length && <li className="soft">and {inFull(total - figures.length)} more</li>}
      </ul>
      {total === 0 && NONE}
    </td>
  );
}

function PreviewRow({ indicator }: { indicator: Indicator }): ReactElement {
  const { measure, baseline, baselineText, periods, periodCount, entries, entryCount, unconfirmed } = indicator;
  const withParts = (figure: string, parts: Schemas['PartDto'][]): string =>
    parts.length > 0 ? `${figure} (${partsInWords(parts, measure)})` : figure;
  return (
    <tr>
      <th scope="row">
        {coded(indicator)} {unconfirmed && <span className="badge submitted">Guessed</span>}
        <small>{kindInWords(indicator)}</small>
      </th>
      <td className="figure">{asReported({ value: baseline, text: baselineText }, measure)}</td>
      <Figures
        total={periodCount}
        figures={periods.map((period) => [
          periodName(period),
          withParts(asReported({ value: period.target, text: period.targetText }, measure), period.targetBreakdown),
        ])}
      />
      <Figures
        total={entryCount}
        figures={entries.map((entry) => [
          [onDay(entry.date), entry.site].filter(Boolean).join(', '),
          withParts(asReported(entry, measure), entry.breakdown),
        ])}
      />
    </tr>
  );
}

export function Preview({ job: { preview = [], counts } }: { job: Job }): ReactElement {
  const resultOf = ({ project, result }: Indicator): string =>
    [counts.projects > 1 && project, `${result.level}: ${coded(result)}`].filter(Boolean).join(' · ');
  const isCut = counts.indicators > preview.length && preview.length > 0;
  return (
    <Section
      title="What would be stored"
      about={
        preview.length > 0 &&
        `${isCut ? `The first ${inFull(preview.length)} of ` : 'All of '}${counted(counts.indicators, 'indicator')}. The list scrolls.`
      }
    >
      {preview.length === 0 ? (
        <Empty title="No indicator is read yet." />
      ) : (
        <Scroller label="Preview" className="preview">
          <table className="list" aria-label="Preview">
            <thead>
              <tr>
                <th scope="col">Indicator</th>
                <th scope="col" className="figure">
                  Baseline
                </th>
                <th scope="col">Targets</th>
                <th scope="col">Actuals</th>
              </tr>
            </thead>
            {Array.from(Map.groupBy(preview, resultOf), ([result, own]) => (
              <tbody key={result}>
                <tr className="result">
                  <th scope="rowgroup" colSpan={4}>
                    {result}
                  </th>
                </tr>
                {own.map((indicator, index) => (
                  <PreviewRow key={index} indicator={indicator} />
                ))}
              </tbody>
            ))}
          </table>
        </Scroller>
      )}
    </Section>
  );
}
