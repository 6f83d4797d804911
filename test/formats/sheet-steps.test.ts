import { readCsv } from '../../src/formats/csv/read-csv.js';
import { readXlsx } from '../../src/formats/sheets/decode/read-xlsx.js';
import { findTables } from '../../src/formats/sheets/logframe/find-tables.js';
import { readHeading } from '../../src/formats/sheets/logframe/headings.js';
import { readLevelLabel } from '../../src/formats/sheets/logframe/levels.js';
import { nameColumns } from '../../src/formats/sheets/logframe/name-columns.js';
import { textOf } from '../../src/formats/sheets/sheet.js';
import { Warnings } from '../../src/formats/warnings.js';
import { csvOf, table } from '../support/sheets.js';
import { xlsxOf } from '../support/workbooks.js';

const place = () => new Warnings().at('Test');
const sheetOf = (...lines: string[]) => readCsv(csvOf(table(...lines)));
const tablesOf = (...lines: string[]) => findTables(sheetOf(...lines), {}, place());

describe('decoding', () => {
  it.each([',', ';', '\t'])('finds the separator %j, though another is in the text', (separator) => {
    const rows = [['Plan, 2025; draft'], ['Indicator', 'Target', 'Actual'], ['Wells, deep; new', '1,5', '2']];
    expect(readCsv(csvOf(rows, separator)).rows.map(({ cells }) => cells)).toEqual(rows);
  });

  it('gives a workbook’s percentages, dates and cached formulas as they are shown', async () => {
    const bytes = await xlsxOf({ A: [[0.07, new Date('2010-12-31'), { formula: '1+1', result: 2 }]] }, (workbook) => {
      workbook.getWorksheet('A').getCell('A1').numFmt = '0%';
    });
    const [sheet] = await readXlsx(bytes, new Warnings());
    expect(sheet!.rows[0]!.cells.map(textOf)).toEqual(['7%', '2010-12-31', '2']);
  });
});

describe('finding the table', () => {
  it('passes over titles, and joins a header of two rows', () => {
    expect(
      tablesOf(
        'Indicators of the water project',
        '',
        'Indicator|2024||2025|',
        '|Target|Actual|Target|Actual',
        'Wells|1|2|3|4',
      ),
    ).toMatchObject([
      {
        headerRow: 3,
        headings: ['Indicator', '2024 Target', '2024 Actual', '2025 Target', '2025 Actual'],
        rows: [{ number: 5 }],
      },
    ]);
  });

  it('ends at another table, but not at a row of help', () => {
    const [found] = tablesOf(
      'Indicator|Baseline|Target|Actual|Unit|Owner|Donor|Region',
      '|baseline value|target value|actual value|What is counted|Who collects it|Who pays|Where',
      'Wells|1|2|3',
      'Code|Numerator|Denominator|Target',
      'A|1|2|3',
    );
    expect(found!.rows.map(({ number }) => number)).toEqual([2, 3]);
  });
});

describe('naming columns', () => {
  it.each([
    ['Objectively Verifiable Indicators', { role: 'indicator' }],
    ['INDICADORES', { role: 'indicator' }],
    ['Sources de vérification', { role: 'meansOfVerification' }],
    ['Línea de base', { kind: 'baseline' }],
    ['Cible 2025', { kind: 'target', stage: { range: { start: '2025-01-01', end: '2025-12-31' } } }],
    ['2024/25 Target', { kind: 'target', stage: { range: { start: '2024-07-01', end: '2025-06-30' } } }],
    ['Q2 2025 Actual', { kind: 'actual', stage: { range: { start: '2025-04-01', end: '2025-06-30' } } }],
    ['Midline Numerator (n)', { field: 'numerator' }],
  ])('reads "%s"', (heading, expected) => expect(readHeading(heading)).toMatchObject(expected));

  it.each(['% achieved', 'Variance', 'Status based on 2025 Target', 'Responsible'])('ignores "%s"', (heading) =>
    expect(readHeading(heading)).toBeNull(),
  );

  it('knows a column of levels by what it holds', () => {
    const [found] = tablesOf('Tier|Narrative|Indicator', 'Goal|Health|Deaths', 'Output 1|Wells|Wells dug');
    expect(nameColumns(found!, {}).map(({ role }) => role)).toEqual(['level', 'result', 'indicator']);
  });
});

describe('reading a level', () => {
  it.each([
    ['Outcome 1.2: Farmers earn more', 'outcome', '1.2', 'Farmers earn more'],
    ['ULTIMATE OUTCOME - Less poverty', 'impact', null, 'Less poverty'],
    ['Intermediate outcome 1100 - Adoption', 'intermediate outcome', '1100', 'Adoption'],
    ['Objectif spécifique 2 : Écoles', 'outcome', '2', 'Écoles'],
    ['Producto A. Pozos', 'output', 'A', 'Pozos'],
  ])('from "%s"', (text, level, code, rest) => expect(readLevelLabel(text)).toMatchObject({ level, code, rest }));
});
