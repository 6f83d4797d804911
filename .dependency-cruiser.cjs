// A group may import those before it, and never one after it.
const GROUPS = ['identity', 'workspace', 'planning', 'collecting', 'reporting'];
const CONSOLE_LAYERS = ['api', 'locale', 'parts', 'forms', 'editors', 'drafts', 'frame'];

const forbid = (name, from, to, more) => ({ name, severity: 'error', from, to, ...more });
const inGroups = (names) => `^src/modules/(${names.join('|')})/`;
const outside = (...folders) => `^src/(?!(${folders.join('|')})/)`;

module.exports = {
  forbidden: [
    forbid('no-cycle', {}, { circular: true }),
    forbid('no-cycle-between-modules', { path: '^src/modules/[^/]+/[^/]+$' }, { circular: true }, { scope: 'folder' }),
    forbid(
      'domain-is-plain-typescript',
      { path: '^src/domain/' },
      { pathNot: '^src/domain/|node_modules/(@types/)?(decimal\\.js|sanitize-html)/' },
    ),
    forbid(
      'formats-import-only-domain',
      { path: '^src/formats/' },
      { path: `${outside('formats', 'domain')}|@nestjs|@mikro-orm|fastify|kysely` },
    ),
    forbid(
      'charts-import-only-domain-and-words',
      { path: '^src/charts/' },
      { pathNot: '^src/(charts/|domain/|formats/status-words)|node_modules/(@types/)?(react|d3-scale)/' },
    ),
    forbid('platform-imports-only-domain', { path: '^src/platform/' }, { path: outside('platform', 'domain') }),
    forbid(
      'modules-import-no-command',
      { path: '^src/modules/' },
      { path: outside('modules', 'platform', 'formats', 'charts', 'domain') },
    ),
    forbid(
      'a-module-belongs-in-a-group',
      { path: '\\.module\\.ts$', pathNot: ['^src/(app\\.module|platform/)', inGroups(GROUPS)] },
      { path: '@nestjs/common' },
    ),
    // The console is a client of the API. It shares the charts and the words, and none of the arithmetic.
    forbid(
      'the-console-computes-no-figure',
      { path: '^web/' },
      {
        path: '^src/',
        pathNot: '^src/(charts/|formats/(figure-notes|status-words)\\.|domain/(days|text|arithmetic/flags)\\.)',
        dependencyTypesNot: ['type-only'],
      },
    ),
    forbid('the-service-imports-no-console', { path: '^src/' }, { path: '^web/' }),
    forbid('a-screen-imports-no-other', { path: '^web/screens/([^/]+)/' }, { path: '^web/screens/(?!$1/)' }),
    ...CONSOLE_LAYERS.map((name, index) =>
      forbid(
        `console-${name}-imports-no-later-layer`,
        { path: `^web/${name}/` },
        { path: `^web/(${[...CONSOLE_LAYERS.slice(index + 1), 'screens'].join('|')})/` },
      ),
    ),
    ...GROUPS.slice(0, -1).map((name, index) =>
      forbid(`${name}-imports-no-later-group`, { path: inGroups([name]) }, { path: inGroups(GROUPS.slice(index + 1)) }),
    ),
  ],
  options: { doNotFollow: 'node_modules', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};
