import type { Settings } from '../platform/config/settings.js';
import { withDatabase } from './with-database.js';

export const run = (settings: Settings): Promise<void> =>
  withDatabase(settings, { besideService: true }, (_config, applied) => {
    console.log(applied.length > 0 ? `Applied ${applied.join(', ')}.` : 'The database is up to date.');
  });
