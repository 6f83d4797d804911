// Named in nest-cli.json, in place of `deleteOutDir`, which would delete the typed client with the rest of dist/.
import { removeStaleOutput } from './compile.js';

export function before() {
  removeStaleOutput();
  return () => (sourceFile) => sourceFile;
}
