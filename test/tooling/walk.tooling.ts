import { readFileSync } from 'node:fs';
import { Checkout } from './checkout.js';

// Follows "Adding a resource" in CONTRIBUTING.md as it is written. The resource gets another name, so that this also
// passes for someone who has just followed the walk.
const walk = readFileSync('CONTRIBUTING.md', 'utf8')
  .split('\n## ')
  .find((section) => section.startsWith('Adding a resource'))!
  .replaceAll('stakeholder', 'bystander')
  .replaceAll('Stakeholder', 'Bystander');

const blocks = Array.from(walk.matchAll(/^```(sh|ts)\n(.*?)^```/gms), ([, language, code]) => ({
  language,
  code: code!,
}));

const checkout = new Checkout();
const tree = () => checkout.contents('src', 'test', 'migrations', 'openapi');
const before = tree();

it('has commands and whole files that work in their order', async () => {
  for (const { language, code } of blocks) {
    const path = /^\/\/ (\S+)\n/.exec(code)?.[1];
    if (language === 'sh') await checkout.run(code.replace(/^\.ci\/run.*/m, ''));
    // The module is shown, but it is Nest's CLI that must write it.
    else if (!path!.endsWith('.module.ts')) checkout.write(path!, code);
  }
  const module = blocks.find(({ code }) => /^\/\/ \S+\.module\.ts/.test(code))!.code;
  const [, path, content] = /^\/\/ (\S+)\n(.*)/s.exec(module)!;
  expect(checkout.read(path!)).toBe(content);
}, 1_200_000);

it('touches only its own folder, its group, its tests and generated files', () => {
  const changed = Array.from(tree()).flatMap(([path, content]) => (before.get(path) === content ? [] : [path]));
  expect(changed.filter((path) => !/^(src\/modules|test)\/planning\/bystanders[/.]/.test(path))).toEqual([
    'src/modules/planning/planning.module.ts',
    expect.stringMatching(/^migrations\/\w+_add_bystanders\.ts$/),
    'openapi/openapi.json',
  ]);
});

it('passes the checks that a new resource could fail', async () => {
  await checkout.run(`
    npm run typecheck
    npx eslint src/modules/planning/bystanders test/planning/bystanders.* migrations
    npx depcruise src
    npm run migration -- --check
    npm run lint:openapi`);
  expect(await checkout.run('npm test -- test/api test/releases')).toMatch(/Tests: +\d+ passed/);
}, 1_200_000);
