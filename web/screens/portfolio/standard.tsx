import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { comparedApart } from '../../../src/formats/figure-notes.js';
import type { Schemas } from '../../api/types.js';
import { coded, inFigures, wholePercent } from '../../locale/index.js';
import { Flags, kindInWords, Meter, StatusBadge } from '../../parts/figures.js';
import { Section } from '../../parts/screen.js';
import { Empty } from '../../parts/states.js';
import { type Column, Table } from '../../parts/table.js';

type Item = Schemas['PortfolioItemDto'];
type Row = {
  name: string;
  toDate: Schemas['ActualDto'];
  overall: Schemas['ActualDto'];
  projectId?: string;
  indicatorIds?: string[];
  share?: number | null;
};

function figureColumns({ measure }: Item): Column<Row>[] {
  const compared = ({ toDate }: Row): Schemas['ComparedDto'] => comparedApart(toDate) ?? toDate;
  return [
    {
      heading: 'Actual to date',
      look: 'figure',
      cell: (row) => (
        <>
          {inFigures(compared(row).actual, measure)}
          {comparedApart(row.toDate) && <small>like for like; {inFigures(row.toDate.actual, measure)} in all</small>}
        </>
      ),
    },
    { heading: 'Target to date', look: 'figure', cell: (row) => inFigures(compared(row).target, measure) },
    { heading: 'Achieved', look: 'figure', cell: ({ toDate }) => wholePercent(toDate.percent) },
    { heading: 'Actual so far', look: 'figure', cell: ({ overall }) => inFigures(overall.actual, measure) },
    { heading: 'Final target', look: 'figure', cell: ({ overall }) => inFigures(overall.target, measure) },
  ];
}

const LEFT_OUT = [
  ['notPooled', 'Left out, for want of a denominator or for another unit'],
  ['notReported', 'Due, with nothing reported'],
  ['notLinked', 'With an indicator of this name or code that is not linked, and not counted'],
] as const;

const MAX_NAMED = 8;

/** One library indicator across the projects, down to the share of each. */
export function Standard({ item, logframes }: { item: Item; logframes: Schemas['LogframeDto'][] }): ReactElement {
  function nameOf({ name, projectId, indicatorIds: [indicatorId, ...others] = [] }: Row): ReactElement {
    const own = logframes.filter((logframe) => logframe.projectId === projectId && logframe.inPortfolio);
    const logframeId = own[0]?.id;
    if (!projectId) return <strong>{name}</strong>;
    if (!logframeId) return <>{name}</>;
    return indicatorId && others.length === 0 && own.length === 1 ? (
      <Link to="/logframes/$logframeId/indicators/$indicatorId" params={{ logframeId, indicatorId }}>
        {name}
      </Link>
    ) : (
      <Link to="/logframes/$logframeId" params={{ logframeId }}>
        {name}
      </Link>
    );
  }
  const categories =
    item.categories?.filter(
      ({ overall, unspecified }) =>
        overall.target !== null || (overall.actual !== null && !(unspecified && overall.actual === 0)),
    ) ?? [];
  return (
    <Section
      title={coded(item)}
      about={
        <>
          <StatusBadge status={item.status} /> {kindInWords(item)}
        </>
      }
    >
      <Flags flags={item.flags} />
      {item.projects.length === 0 ? (
        <Empty title="No project reports on it yet." />
      ) : (
        <Table<Row>
          label={`Projects behind ${item.name}`}
          rows={[{ name: 'All projects', toDate: item.toDate, overall: item.overall }, ...item.projects]}
          columns={[
            { heading: 'Project', cell: nameOf },
            ...figureColumns(item),
            {
              heading: 'Share',
              look: 'tight',
              cell: ({ share }) =>
                share != null && (
                  <div className="metered">
                    <Meter percent={share} />
                    {wholePercent(share)}
                  </div>
                ),
            },
          ]}
        />
      )}
      {categories.length > 0 && (
        <Table<Row>
          label={`Categories of ${item.name}`}
          rows={categories}
          columns={[{ heading: 'Category', cell: ({ name }) => name }, ...figureColumns(item)]}
        />
      )}
      {LEFT_OUT.filter(([list]) => item[list].length > 0).map(([list, words]) => (
        <p key={list} className="caution">
          {words}:{' '}
          {item[list]
            .slice(0, MAX_NAMED)
            .map(({ name }) => name)
            .join('; ')}
          {item[list].length > MAX_NAMED && `; and ${item[list].length - MAX_NAMED} more`}.
        </p>
      ))}
    </Section>
  );
}
