import { numberTypingIn } from '../../web/locale/numbers.js';
import { blockOf } from '../../web/parts/clipboard.js';
import { changesOf } from '../../web/screens/enter/cell-text.js';
import { columnsOf, rowsOf } from '../../web/screens/enter/grid-model.js';
import { asBlock, namesRows, pasteAt, pasteByName } from '../../web/screens/enter/paste.js';

const indicator = (code: string, name: string, more: object = {}): any => ({
  id: code,
  code,
  name,
  measure: 'number',
  period: { target: 10 },
  rows: [{ site: null, entryCount: 0 }],
  ...more,
});

const INDICATORS = [
  indicator('1.1', 'Wells'),
  indicator('1.2', '=Pumps', { rows: [{ site: null, entryCount: 1, entry: { editable: false, status: 'approved' } }] }),
  indicator('2.1', 'Clinics', { rows: ['North', 'South'].map((site) => ({ site, entryCount: 0 })) }),
  indicator('2.2', 'Cured', { measure: 'percentage' }),
];

const grid = { rows: rowsOf(INDICATORS, []), columns: columnsOf(INDICATORS, [], []) };

const brief = ({ placed, notes }: any) => [
  ...placed.map(({ row, key, text }: any) => `${row.label} ${key}=${text}`),
  ...notes,
];

it("splits a spreadsheet's block, with empty cells, empty lines and quoted line breaks", () => {
  expect(blockOf('1\t\t"two\nlines, ""so"""\r\n\r\n\t5" pipe\r\n')).toEqual([
    ['1', '', 'two lines, "so"'],
    [''],
    ['', '5" pipe'],
  ]);
});

it('keeps lines beside their rows past one that is locked, and says what it left out', () => {
  expect(brief(pasteAt([['1'], ['2'], [''], ['4']], grid, { row: 0, column: 0 }))).toEqual([
    '1.1 Wells value=1',
    '2.1 Clinics (South) value=4',
    '1.2 =Pumps was not changed. It is approved.',
  ]);
});

it.each([
  [[['1'], ['2']], { row: 4, column: 0 }, '2 lines'],
  [[['1', '2']], { row: 0, column: 3 }, '2 columns'],
  [[['1', '9']], { row: 0, column: 0 }, '“9” would be the Numerator of 1.1 Wells'],
])('takes none of a block that overhangs, or does not fit', (block, at, words) => {
  expect(brief(pasteAt(block, grid, at))).toEqual([expect.stringContaining(words)]);
});

it('tells names from figures, and is unsure of codes that look like figures', () => {
  const blocks = [[['wells ', '3']], [['1.1', '3']], [['7', '3']], [['1.1'], ['1.2']]];
  expect(blocks.map((block) => namesRows(block, grid.rows))).toEqual([true, 'unclear', false, false]);
});

it('places lines by name in any order, and guesses at none that is unknown, doubled or ambiguous', () => {
  const block = [
    ['Cured', '45'],
    ['Latrines', '1'],
    ['Clinics', '2'],
    ['1.1', '3'],
    ['Wells', '4'],
  ];
  expect(brief(pasteByName(block, grid, 0))).toEqual([
    '2.2 Cured value=45',
    '“Latrines” names no row, and was left out.',
    '“Clinics” names several rows, and was left out.',
    '1.1 Wells is in the block 2 times, and was left out.',
  ]);
});

it("follows a block's own sites and headings", () => {
  const block = [
    ['Name', 'Place', 'Target', 'Figure'],
    ['Clinics', 'south', '10', '2'],
    ['Wells', '', '10', '3'],
  ];
  expect(brief(pasteByName(block, grid, 2))).toEqual([
    '2.1 Clinics (South) value=2',
    '1.1 Wells value=3',
    'The column “Target” was left out.',
  ]);
});

it.each([
  ['Target', 'Actual', ['1.1 Wells value=8', 'The column “Target” was left out.']],
  ['Planned', 'Done', [expect.stringContaining('none of its headings')]],
  ['2025', 'Done', [expect.stringContaining('none of its headings')]],
  ['Value', 'Actual', [expect.stringContaining('two of its headings')]],
])('never takes a target for the figure under the headings %s and %s', (second, third, outcome) => {
  expect(
    brief(
      pasteByName(
        [
          ['Indicator', second, third],
          ['Wells', '10', '8'],
        ],
        grid,
        0,
      ),
    ),
  ).toEqual(outcome);
});

it("does not take the figure of a site that has no row for the whole's", () => {
  const block = [
    ['Indicator', 'Woreda', 'Figure'],
    ['Wells', 'North', '5'],
  ];
  expect(brief(pasteByName(block, grid, 0))).toEqual(['Wells has no site “North”. Add the site, and paste again.']);
});

it('pastes back what it copied, and copies no formula', () => {
  const copied = asBlock(grid, (row, key) =>
    row.lock ? '' : key === 'value' ? '-1.5' : key === 'comment' ? '=1+1' : '',
  );
  expect(copied).not.toMatch(/(^|\t)=/m);
  expect(brief(pasteByName(blockOf(copied), grid, 1))).toEqual(
    grid.rows.filter(({ lock }) => !lock).flatMap(({ label }) => [`${label} value=-1.5`, `${label} comment==1+1`]),
  );
});

describe('what a row sends', () => {
  const typing = numberTypingIn('en');
  const [wells, , , , cured] = grid.rows as any[];

  it('tells zero, nil and empty apart', () => {
    expect(changesOf(wells, { value: '0' }, typing)).toEqual({ changes: { value: 0, nil: false }, faults: {} });
    expect(changesOf(wells, { value: 'NIL' }, typing)).toEqual({ changes: { value: null, nil: true }, faults: {} });
    expect(changesOf(wells, { comment: 'Later' }, typing).faults).toHaveProperty('value');
  });

  it('takes a percent sign only for a percentage', () => {
    expect(changesOf(cured, { value: '45 %' }, typing).changes.value).toBe(45);
    expect(changesOf(wells, { value: '45%' }, typing).faults).toHaveProperty('value');
  });

  it('keeps the parts of a breakdown that the grid does not show', () => {
    const hidden = { categories: { Age: 'Child' }, value: 2 };
    const [, female] = columnsOf([], [{ name: 'Sex', categories: ['Female'] }], []);
    const { changes } = changesOf(
      { ...wells, entry: { value: 5, breakdown: [hidden] } },
      { [female!.key]: '3' },
      typing,
    );
    expect(changes).toEqual({ breakdown: [hidden, { categories: { Sex: 'Female' }, value: 3 }] });
  });
});
