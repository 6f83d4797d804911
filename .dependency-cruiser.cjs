// Each module may import only those before it: a child knows its parent, and the readers come last.
const MODULE_ORDER = [
  'access',
  'audit',
  'auth',
  'organisations',
  'projects',
  'api-keys',
  'library',
  'logframes',
  'results',
  'indicators',
  'entries',
  'notes',
  'activities',
  'budgets',
  'evidence',
  'review-queue',
  'templates',
  'imports',
  'progress',
  'spending',
  'portfolio',
  'exports',
  'reports',
  'notifications',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const modules = (names) => `^src/modules/(${names.join('|')})/`;

module.exports = {
  forbidden: [
    forbid('no-cycle', {}, { circular: true }),
    forbid('formats-stand-alone', { path: '^src/formats/' }, { path: '^src/(?!formats/|domain/)|@nestjs|@mikro-orm' }),
    forbid('platform-knows-no-feature', { path: '^src/platform/' }, { path: '^src/(?!platform/|formats/|domain/)' }),
    forbid(
      'modules-know-no-command',
      { path: '^src/modules/' },
      { path: '^src/(?!modules/|platform/|formats/|domain/)' },
    ),
    forbid('module-has-a-place-in-the-order', {}, { path: '^src/modules/', pathNot: modules(MODULE_ORDER) }),
    forbid(
      'arithmetic-is-pure',
      { path: '^src/modules/[^/]+/arithmetic/' },
      { pathNot: '/arithmetic/|^src/formats/|decimal\\.js', dependencyTypesNot: ['type-only'] },
    ),
    ...MODULE_ORDER.slice(0, -1).map((name, index) =>
      forbid(
        `${name}-imports-no-later-module`,
        { path: modules([name]) },
        { path: modules(MODULE_ORDER.slice(index + 1)) },
      ),
    ),
  ],
  options: { doNotFollow: 'node_modules', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};
