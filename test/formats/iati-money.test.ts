import { activity, budget, iatiFile, transaction } from '../support/iati.js';
import { planOf } from '../support/plans.js';

const [ORIGINAL, REVISED] = [1, 2];

const planned = (type: number, start: string, end: string, amount: number) =>
  `<budget type="${type}"><period-start iso-date="${start}"/><period-end iso-date="${end}"/><value>${amount}</value></budget>`;
const budgetIn = (currency: string) => budget(2025, 100).replace('<value>', `<value currency="${currency}">`);
const moved = (type: number, currency: string, amount = 7) =>
  transaction(type, '2025-02-01', amount, `currency="${currency}"`);

async function read(inside: string[], byDefault = 'EUR') {
  const { projects, warnings } = await planOf(iatiFile(activity('A', inside.join('')).replace('EUR', byDefault)));
  return { ...projects[0]!, warnings, warned: [...new Set(warnings.map(({ code }) => code))] };
}

it.each([
  ['the default, if any amount is in it', 'GBP', [budgetIn('EUR'), moved(4, '')], 'GBP EUR GBP', false],
  ['the default, with no amounts', 'GBP', [moved(1, 'EUR')], 'GBP', false],
  ['the amounts, if none is in the default', 'GBP', [budgetIn('EUR'), moved(4, 'GBP', 0)], 'EUR EUR GBP', true],
  ['the budget before the spending', '', [moved(4, 'USD'), moved(4, 'USD'), budgetIn('EUR')], 'EUR EUR USD USD', true],
  ['most of the spending', '', [moved(4, 'USD'), moved(4, 'EUR'), moved(3, 'EUR')], 'EUR USD EUR EUR', true],
  ['a slip in an amount', '', [moved(1, 'EUR'), budgetIn('Ksh.')], 'KES KES', true],
  ['a slip in the default', 'Euro', [budgetIn('')], 'EUR EUR', true],
  ['no income, beside an unknown code', '', [moved(1, 'EUR'), budgetIn('CFA')], 'USD CFA', true],
  ['no unknown default', 'CFA', [budgetIn('')], 'USD CFA', true],
  ['the income, if nothing else names one', '', [moved(1, 'EUR'), budgetIn('')], 'EUR EUR', true],
])('takes its currency from %s', async (_name, byDefault, inside, expected, isGuess) => {
  const { currency, budgetLines, expenses, warned } = await read(inside, byDefault);
  expect([currency, ...[...budgetLines, ...expenses].map((amount) => amount.currency)].join(' ')).toBe(expected);
  expect(warned.includes('currency_assumed')).toBe(isGuess);
});

const halves = (type: number, secondStart = '2025-07-01') => [
  planned(type, '2025-01-01', '2025-06-30', 600),
  planned(type, secondStart, '2025-12-31', 600),
];

it.each([
  ['a year revised in halves', [budget(2025, 1000), ...halves(REVISED)], [600, 600], ['budget_replaced']],
  ['halves revised as a year', [...halves(ORIGINAL), budget(2025, 1000, REVISED)], [1000], ['budget_replaced']],
  ['halves that share a day', [budget(2025, 1000), ...halves(REVISED, '2025-06-30')], [600, 600], ['budget_replaced']],
  ['a year revised in one half', [budget(2025, 1000), halves(REVISED)[0]!], [504.11, 600], ['budget_replaced']],
  ['a revision of the next year', [budget(2025, 1000), planned(REVISED, '2025-12-31', '2026-12-31', 5)], [1000, 5], []],
  ['originals that overlap', [budget(2025, 1000), ...halves(ORIGINAL)], [1000, 600, 600], ['budgets_overlap']],
])('plans each day once with %s', async (_name, budgets, amounts, codes) => {
  const { budgetLines, warned } = await read(budgets);
  expect([budgetLines.map(({ amount }) => Number(amount)), warned]).toEqual([amounts, codes]);
});

it('names the amount that it replaces or corrects', async () => {
  const { warnings } = await read([budgetIn('EURO'), ...halves(REVISED)]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"EURO".*100\.00 EUR/),
    expect.stringContaining('100.00 EUR for 2025-01-01 to 2025-12-31'),
  ]);
});
