import { readFileSync } from 'node:fs';
import { PERMISSIONS } from '../../src/modules/identity/access/roles.js';

const page = readFileSync('CONTRIBUTING.md', 'utf8');
const rows = page.split('\n').filter((line) => line.startsWith('| '));

it('gives each value of @Allow with its lowest role', () => {
  for (const [permission, role] of Object.entries(PERMISSIONS))
    expect(rows).toContainEqual(expect.stringMatching(`^\\| \`${permission}\` +\\| \`${role}\``));
});

it.each([
  'platform/http/fields.ts',
  'platform/http/dto.ts',
  'platform/http/paging.ts',
  'platform/http/responses.ts',
  'platform/database/columns.ts',
  'modules/identity/access/allow.decorator.ts',
  'modules/identity/audit/audit-rules.ts',
])('explains each decorator and mapped type of %s in a table', (path) => {
  const source = readFileSync(`src/${path}`, 'utf8');
  const names = Array.from(source.matchAll(/^export (?:const|function) ([A-Z][a-z]\w*)/gm), ([, name]) => name!);
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !rows.some((row) => new RegExp(`\`@?${name}\\b`).test(row)))).toEqual([]);
});
