import { SOURCE_FOLDERS, swcOptions } from './bin/compile.js';

export default {
  // The source is listed so that the watcher sees it change.
  roots: ['test', 'openapi', ...SOURCE_FOLDERS],
  testRegex: '\\.test\\.ts$',
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  setupFiles: ['./test/support/report-setup-error.js'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', swcOptions()] },
  // The tests mostly wait for the service, so two workers pay off even on two cores.
  maxWorkers: 2,
  testTimeout: 90_000,
};
