import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package-info.js';

const packaged = createRequire(import.meta.url).resolve;

const own = (...names: string[]): string[] => names.map((name) => join(PACKAGE_ROOT, 'assets', name));

/** Each asset, and the files that it is joined from. */
const FILES = {
  'page.css': own('page.css'),
  'report.css': own('charts.css', 'report.css'),
  'icon.svg': own('icon.svg'),
  'docs.css': own('docs.css'),
  'docs.js': own('docs.js'),
  'swagger-ui.css': [packaged('swagger-ui-dist/swagger-ui.css')],
  'swagger-ui.js': [packaged('swagger-ui-dist/swagger-ui-bundle.js')],
};

export const KEEP_FOR_GOOD = 'public, max-age=31536000, immutable';

export const ASSET_TYPES: Record<string, string> = {
  css: 'text/css; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  svg: 'image/svg+xml',
};

export type AssetName = keyof typeof FILES;

interface Asset {
  name: string;
  /** Holds a hash of the content, so that browsers may keep it for good. */
  hashedName: string;
  type: string;
  content: Buffer;
}

export const ASSETS: readonly Asset[] = Object.entries(FILES).map(([name, paths]) => {
  const content = Buffer.concat(paths.map((path) => readFileSync(path)));
  const [base = '', extension = ''] = name.split('.');
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 12);
  return { name, hashedName: `${base}.${hash}.${extension}`, type: ASSET_TYPES[extension] ?? '', content };
});

export const assetUrl = (name: AssetName): string =>
  `/assets/${String(ASSETS.find((asset) => asset.name === name)?.hashedName)}`;
