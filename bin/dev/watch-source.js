import { once } from 'node:events';
import { watch } from 'chokidar';
import { compile, removeStaleOutput, SOURCE_FOLDERS, sourceFiles } from '../compile.js';

/** Long enough to take a "save all", or an editor's write and rename, as one change. */
const QUIET_MS = 80;

const WATCHED = new RegExp(`^(\\.?$|\\.env$|(${[...SOURCE_FOLDERS, 'assets'].join('|')})(/|$))`);

const isIgnored = (path) => !WATCHED.test(path.replaceAll('\\', '/')) || /[/\\]\.|~$/.test(path);

/** Compiles what is saved, and calls `onChange` with the paths once all of it compiles. */
export async function watchSource(onChange) {
  const unbuilt = new Set();
  const changed = new Set();
  let timer;

  function rebuild() {
    try {
      for (const source of sourceFiles().filter((path) => unbuilt.has(path))) {
        compile(source);
        unbuilt.delete(source);
      }
      removeStaleOutput();
    } catch (error) {
      console.error(`${error.message}\nNot restarted. Mend it and save again.`);
      return;
    }
    onChange([...changed]);
    changed.clear();
  }

  const watcher = watch('.', { ignored: isIgnored, ignoreInitial: true }).on('all', (_event, path) => {
    unbuilt.add(path);
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(rebuild, QUIET_MS);
  });
  await once(watcher, 'ready');
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
