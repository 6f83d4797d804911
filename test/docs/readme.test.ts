import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { fileWith, indicator } from '../support/iati.js';
import { newEmail } from '../support/people.js';
import { scratchFolder } from '../support/service-process.js';

it('has a curl walk that works as written', async () => {
  const walk = readFileSync('README.md', 'utf8')
    .split('\n## ')
    .find((section) => section.startsWith('From sign-up to progress'))!;
  const blocks = (language: string) =>
    Array.from(walk.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')), ([, code]) => code!);
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'activities.xml'), fileWith(indicator('Wells')));
  const script = blocks('bash')
    .join('')
    .replace('http://127.0.0.1:3000', process.env.TEST_SERVICE_URL!)
    .replace('me@example.org', newEmail());
  const { stdout } = await promisify(execFile)('bash', ['-e', '-o', 'pipefail', '-c', script], { cwd });
  const answers = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(answers.find(({ toDate }) => toDate)).toMatchObject(JSON.parse(blocks('json')[0]!));
  expect(answers.at(-1)).toMatchObject({ fileName: 'activities.xml', error: null });
});

it('links only to files that exist, in every page', () => {
  const pages = ['.', 'docs'].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.md'))
      .map((name) => join(folder, name)),
  );
  const targets = pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g), ([, target]) =>
      join(dirname(page), target!),
    ),
  );
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
