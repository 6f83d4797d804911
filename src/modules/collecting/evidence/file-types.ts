import { fileTypeFromBuffer } from 'file-type';
import { invalid } from '../../../platform/http/problem.js';
import type { Upload } from '../../../platform/http/request-body.js';

export const MAX_EVIDENCE_MEGABYTES = 20;

/** No SVG, HTML or files with macros, which can carry scripts. */
const ACCEPTED = new Set([
  'pdf',
  'png',
  'jpg',
  'gif',
  'webp',
  'heic',
  'tif',
  'docx',
  'xlsx',
  'pptx',
  'odt',
  'ods',
  'odp',
]);

/** The older Office formats share one container, so there the name has to tell them apart. */
const OLDER_OFFICE = new Map([
  ['doc', 'application/msword'],
  ['xls', 'application/vnd.ms-excel'],
  ['ppt', 'application/vnd.ms-powerpoint'],
]);

/** What a file is, by its content. */
export async function typeOf({ name, content }: Upload): Promise<{ extension: string; mediaType: string }> {
  const found = await fileTypeFromBuffer(content).catch(() => undefined);
  if (found && ACCEPTED.has(found.ext)) return { extension: found.ext, mediaType: found.mime };
  const extension = name.toLowerCase().replace(/.*\./s, '');
  const mediaType = found?.ext === 'cfb' ? OLDER_OFFICE.get(extension) : undefined;
  if (mediaType) return { extension, mediaType };
  throw invalid(
    'file',
    `must be a PDF, a picture or an office file, but its content is ${found ? found.mime : 'none of these'}`,
  );
}
