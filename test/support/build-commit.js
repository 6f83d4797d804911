import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { scratchFolder } from './service-process.js';

/** Clones this repository at a commit, and installs and builds it. It needs the npm registry. Gives its folder. */
export function buildCommit(commit) {
  const root = scratchFolder();
  // As root, PostgreSQL runs from here as another user.
  chmodSync(root, 0o755);
  execFileSync('git', ['clone', '--quiet', '.', root]);
  execFileSync('git', ['checkout', '--quiet', commit], { cwd: root });
  execFileSync('npm', ['run', 'build'], { cwd: root });
  return root;
}
