import { defaultDataDir } from '../../platform/config/data-dir.js';
import type { Settings } from '../../platform/config/settings.js';
import { OperatorError } from '../../platform/operator-error.js';
import { serve } from '../serve.command.js';
import { loadDemo } from './load-demo.js';

export function run(settings: Settings): Promise<void> {
  if (settings.NODE_ENV === 'production')
    throw new OperatorError('The demo does not run in production: it adds made-up data and prints a password.');
  // A folder of its own, so that made-up figures never mix with real ones.
  return serve({ ...settings, DATA_DIR: settings.DATA_DIR ?? defaultDataDir('plumbline-demo') }, loadDemo);
}
