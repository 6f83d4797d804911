import fc from 'fast-check';
import { Exact } from '../../src/domain/exact.js';
import { presentBudget } from '../../src/modules/reporting/spending/budget.presenter.js';
import { outcome, succeeded } from '../support/client.js';
import { Workspace } from '../support/workspace.js';

const spaces: Record<string, Workspace> = {};

beforeAll(async () => {
  spaces.EUR = await Workspace.create();
  for (const currency of ['JPY', 'KWD']) spaces[currency] = await spaces.EUR.sibling({}, { currency });
});

const spend = (currency: string, fields: object) =>
  spaces[currency]!.admin.post(`${spaces[currency]!.logframe}/expenses`, { date: '2025-01-01', ...fields });

it.each([
  ['EUR', { amount: 1250 }, '1250.00'],
  ['EUR', { amount: '999999999999999.99' }, '999999999999999.99'],
  ['EUR', { amount: '1.00', currency: 'USD', exchangeRate: '1.005' }, '1.01'],
  ['EUR', { amount: '-1.00', currency: 'USD', exchangeRate: 1.005 }, '-1.01'],
  ['EUR', { amount: '-1', currency: 'JPY', exchangeRate: '0.001' }, '0.00'],
  ['JPY', { amount: '0.50', currency: 'EUR', exchangeRate: '163' }, '82'],
  ['KWD', { amount: '10.00', currency: 'EUR', exchangeRate: '0.33335' }, '3.334'],
])('in %s, %j is worth %s', async (currency, fields, convertedAmount) => {
  expect(await succeeded(spend(currency, fields))).toMatchObject({ convertedAmount });
});

it.each([
  ['EUR', { amount: '1.005' }, 'amount'],
  ['JPY', { amount: '1.5' }, 'amount'],
  ['EUR', { amount: '1,5' }, 'amount'],
  ['EUR', { amount: 1, currency: 'USD' }, 'exchangeRate'],
  ['EUR', { amount: 1, currency: 'USD', exchangeRate: 0 }, 'exchangeRate'],
  ['EUR', { amount: 1, exchangeRate: 2 }, 'exchangeRate'],
  ['EUR', { amount: 1, currency: 'eur' }, 'currency'],
])('in %s, %j is refused', async (currency, fields, field) => {
  expect(await outcome(spend(currency, fields))).toBe(`422 ${field}`);
});

it('converts again on a change, and carries no rate over to another currency', async () => {
  const { admin, logframe } = spaces.EUR!;
  const path = `${logframe}/expenses/${(await succeeded(spend('EUR', { amount: 10, currency: 'USD', exchangeRate: '0.9' }))).id}`;
  expect((await admin.change(path, { amount: 20 })).convertedAmount).toBe('18.00');
  expect(await outcome(admin.patch(path, { currency: 'GBP' }))).toBe('422 exchangeRate');
  expect(await admin.change(path, { currency: 'EUR' })).toMatchObject({ exchangeRate: null, convertedAmount: '20.00' });
});

it('keeps money when what it was assigned to is deleted, and its currency from changing', async () => {
  const { admin, logframe, resultId } = await spaces.EUR!.sibling();
  expect(await outcome(admin.patch(logframe, { currency: 'USD' }))).toBe('200');
  const { id: activityId } = await admin.create(`${logframe}/activities`, { resultId, name: 'Activity' });
  const { id: budgetLineId } = await admin.create(`${logframe}/budget-lines`, { activityId, name: 'Line', amount: 10 });
  await admin.create(`${logframe}/expenses`, { budgetLineId, date: '2025-01-01', amount: 4 });
  expect(await outcome(admin.patch(logframe, { currency: 'EUR' }))).toBe('409 conflict');

  expect((await admin.delete(`${logframe}/results/${resultId}`)).body.wouldLose).toEqual({
    activities: 1,
    linksFromBudgetLines: 1,
  });
  await succeeded(admin.delete(`${logframe}/results/${resultId}?confirm=true`));
  expect((await admin.read(`${logframe}/budget`)).byResult).toMatchObject([
    { name: 'Unassigned', planned: '10.00', spent: '4.00' },
  ]);
  await succeeded(admin.delete(`${logframe}/budget-lines/${budgetLineId}?confirm=true`));
  expect(await admin.read(`${logframe}/budget`)).toMatchObject({
    planned: '0.00',
    spent: '4.00',
    percentSpent: null,
    flags: [],
  });
  await admin.create(`${logframe}/budget-lines`, { name: 'Nothing planned', amount: '0' });
  expect((await admin.read(`${logframe}/budget`)).flags).toEqual(['overspent']);
});

it('has subtotals that add up to the total exactly', () => {
  const results: any[] = [
    { id: 'goal', parentId: null },
    { id: 'a', parentId: 'goal' },
    { id: 'b', parentId: 'goal' },
  ].map((result) => ({ ...result, score: null, contribution: null }));
  const activities = [
    { id: 'x', resultId: 'goal' },
    { id: 'y', resultId: 'a' },
    { id: 'z', resultId: 'b' },
  ].map((activity) => ({ ...activity, name: '' }));
  const units = fc.bigInt({ min: -(10n ** 17n), max: 10n ** 17n });
  const lines = fc.array(
    fc.record({
      planned: units,
      spent: units,
      hasLine: fc.boolean(),
      activity: fc.constantFrom(null, ...activities),
      category: fc.constantFrom(null, 'Staff', 'staff', 'Works'),
    }),
  );
  const inUnits = (amount: string) => BigInt(amount.replace('.', ''));

  fc.assert(
    fc.property(
      fc.constantFrom<[string, number]>(['JPY', 1], ['EUR', 100], ['KWD', 1000]),
      lines,
      ([currency, perUnit], drawn) => {
        const rows = drawn.map(({ planned, spent, hasLine, activity, category }, index) => ({
          ...{
            logframeId: '',
            id: hasLine ? String(index) : null,
            name: '',
            currency,
            category,
            start: null,
            end: null,
          },
          ...{ activityId: activity?.id ?? null, resultId: activity?.resultId ?? null },
          ...{ planned: new Exact(String(planned)).div(perUnit), spent: new Exact(String(spent)).div(perUnit) },
        }));
        const budget = presentBudget({
          logframe: { currency, tolerance: 15 },
          asOf: '2025-01-01',
          lines: rows,
          results,
          activities,
        });
        for (const field of ['planned', 'spent'] as const) {
          const total = drawn.reduce((sum, line) => sum + line[field], 0n);
          const rolledUp = [budget.byResult[0]!.withChildren, budget.byResult.at(-1)!];
          const groupings = [[budget], budget.byResult, budget.byActivity, budget.byCategory, budget.byLine, rolledUp];
          expect(groupings.map((group) => group.reduce((sum, row) => sum + inUnits(row[field]), 0n))).toEqual(
            groupings.map(() => total),
          );
        }
      },
    ),
    { seed: 4, numRuns: 150 },
  );
});
