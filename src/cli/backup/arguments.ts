import { resolve } from 'node:path';
import { OperatorError } from '../../platform/operator-error.js';

/** The one folder that the arguments name. Besides it, they may hold only these flags. */
export function folderArgument(args: string[], ...flags: string[]): string {
  const rest = args.filter((arg) => !flags.includes(arg));
  const unknown = rest.find((arg) => arg.startsWith('-'));
  if (unknown) throw new OperatorError(`There is no option ${unknown}. See plumbline --help.`);
  const [folder, ...others] = rest;
  if (!folder || others.length > 0) throw new OperatorError('Name one folder for the backup. See plumbline --help.');
  return resolve(folder);
}
