import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import 'reflect-metadata';
import { createApp } from '../../create-app.js';
import { Config } from '../../platform/config/config.js';
import { readSettings } from '../../platform/config/settings.js';
import { generateSigningKey } from '../../platform/config/signing-key.js';
import { ApiDocument } from '../../platform/openapi/api-document.js';
import { PACKAGE_ROOT } from '../../platform/package-info.js';

// Writes openapi/openapi.json from the code. With --check it fails if the file differs instead.

const path = join(PACKAGE_ROOT, 'openapi', 'openapi.json');

const app = await createApp(
  new Config(readSettings({ LOG_LEVEL: 'error' }), 'postgres://127.0.0.1:1/unused', generateSigningKey(), ''),
);
const json = app.get(ApiDocument).toJson();
await app.close();

if (!process.argv.includes('--check')) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, json);
} else if (!existsSync(path) || readFileSync(path, 'utf8') !== json) {
  console.error('openapi/openapi.json differs from the code. Run: npm run openapi');
  process.exitCode = 1;
}
