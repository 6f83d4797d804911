import { symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { apiDocument } from '../support/openapi.js';
import { scratchFolder } from '../support/service-process.js';
import { typeCheck } from '../support/type-check.js';
import { apiBreaks } from './support/api-breaks.js';
import { commandsOf, migrationsOf, packageOf, settingsRead } from './support/contract.js';
import { recordings } from './support/recordings.js';

const ROOT = resolve('.');

const flagsIn = (usage = '') => usage.match(/--[a-z-]+/g) ?? [];
const requiredIn = (usage = '') => usage.replace(/\[.*?\]/g, '').match(/--[a-z-]+|<.*?>/g) ?? [];

describe.each(recordings())('a program written against $name', (recording) => {
  const { contract } = recording;

  it('finds every route, field and schema', () => {
    expect(apiBreaks(recording.apiDocument, apiDocument)).toEqual([]);
  });

  it('finds its migrations unedited, and new ones only after them', () => {
    const now = migrationsOf(ROOT);
    expect(now).toMatchObject(contract.migrations);
    const released = Object.keys(contract.migrations).sort();
    expect(Object.keys(now).sort().slice(0, released.length)).toEqual(released);
  });

  it('can run every command with the same arguments', () => {
    const now = commandsOf(ROOT);
    for (const [name, usage] of Object.entries(contract.commands)) {
      expect(Object.keys(now)).toContain(name);
      expect([name, flagsIn(now[name])]).toEqual([name, expect.arrayContaining(flagsIn(usage))]);
      expect([name, requiredIn(usage)]).toEqual([name, expect.arrayContaining(requiredIn(now[name]))]);
    }
  });

  it('has its settings read as they were, with the same defaults', async () => {
    for (const { environment, read } of contract.settings)
      expect({ environment, read: await settingsRead(ROOT, environment) }).toMatchObject({ environment, read });
  });

  it("finds the package's programs, exports and scripts", () => {
    const now: Record<string, string[]> = packageOf(ROOT);
    const lost = Object.entries(contract.package).flatMap(([kind, names]) =>
      names.filter((name) => !now[kind]!.includes(name)),
    );
    expect(lost).toEqual([]);
  });

  it('compiles against the typed client', () => {
    const folder = scratchFolder();
    const declarations = contract.clientDeclarations.replaceAll('./schema.js', './client/schema.js');
    const types = Array.from(declarations.matchAll(/^export (?:type|interface) (?:\{(.*?)\}|(\w+))/gm), (match) =>
      String(match[1] ?? match[2]),
    );
    const program = `
      import * as current from './client/index.js';
      import type * as released from './released.js';
      export type { ${types.join()} } from './client/index.js';
      export const functions: typeof released = current;`;
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
    symlinkSync(resolve('dist/client'), join(folder, 'client'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'released.d.ts'), declarations);
    writeFileSync(join(folder, 'program.ts'), program);
    expect(typeCheck('program.ts', folder, '--skipLibCheck')).toEqual({ status: 0, output: '' });
  });
});
