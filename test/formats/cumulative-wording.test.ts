import { proseSaysCumulative, titleSaysCumulative } from '../../src/formats/cumulative-wording.js';

it.each([
  'Pupils with a latrine (cumulative)',
  'No. of wells, cumul.',
  'No of cumulative visits',
  'No de acumulados',
  'Children not in school cumulative',
  'Non-formal learners, reported cumulatively',
  'Running total of wells',
  'Wells built to date',
  'People reached since the start',
  'Nombre cumulé de forages',
  'Bénéficiaires depuis le début du projet',
  'Dosis aplicadas (acumulado)',
  'Familias atendidas hasta la fecha',
  'Total cumulativo de poços',
  'Famílias apoiadas até à data',
  'Aantal putten (cumulatief)',
  'Brunnen, kumuliert',
])('takes %j for totals so far', (title) => expect(titleSaysCumulative(title)).toBe(true));

it.each([
  'Wells (non-cumulative)',
  'Wells (noncumulative)',
  'Figures are not reported cumulatively',
  "This isn't a cumulative figure",
  'Annual rather than cumulative',
  'Cumulative: No',
  'Forages (non cumulé)',
  'Les valeurs ne sont pas cumulées',
  'Los datos no son acumulados',
  'Valores não cumulativos',
  'Niet-cumulatief',
  'Nicht kumuliert',
])('takes %j for a denial', (text) =>
  expect([titleSaysCumulative(text), proseSaysCumulative(text)]).toEqual([false, false]),
);

it.each(['Clinics with up-to-date records', 'Groups that accumulate savings', 'Wells'])(
  'finds nothing in %j',
  (title) => expect(titleSaysCumulative(title)).toBeNull(),
);

it('reads the whole of a description, but not its news', () => {
  expect(proseSaysCumulative(`${'word '.repeat(200)}and all are cumulative`)).toBe(true);
  expect(proseSaysCumulative('No survey has been held so far.')).toBeNull();
});
