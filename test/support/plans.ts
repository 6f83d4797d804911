import { readPlan } from '../../src/formats/read-file.js';
import { csvOf, type Rows } from './sheets.js';

export const planOf = (content: string | Buffer | Rows, options: object = {}) =>
  readPlan({
    bytes: Buffer.from(Array.isArray(content) ? csvOf(content) : (content as Buffer)),
    name: 'Plan.csv',
    options,
    today: '2026-06-15',
  });
