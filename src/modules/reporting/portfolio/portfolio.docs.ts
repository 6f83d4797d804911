import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const PORTFOLIO_DOCS = {
  list: {
    does:
      "For each library indicator, combines the indicators that are linked to it, and shows each project's share. " +
      'Numbers are added up. Percentages and averages are pooled, by adding up their numerators and their denominators. ' +
      'A logframe with `inPortfolio: false` is left out.',
    who: 'Only the projects that you may read are counted, so two people can get different totals.',
    fails: {
      invalid_input: "`by` is not the name of one of the organisation's dimensions, or `from` is after `asOf`.",
    },
  },
  overview: {
    does:
      'Gives the figures for a home page: the number of indicators in each status, spending in each currency, ' +
      'overdue reporting and milestones, and how much awaits review. A logframe with `inPortfolio: false` ' +
      'counts only in the last of these.',
    who: 'Only the projects that you may read are counted, so two people can get different totals.',
  },
  tasks: {
    does:
      'Lists what you have to do, grouped by logframe and period. A figure that awaits review has been reported, so it ' +
      'is not overdue here, although it still is on the dashboard. Closed periods are left out.',
    who: 'It holds only what your role in each project lets you do, so it is empty for a viewer.',
  },
} satisfies Explanations;
