import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { canReach, postgresAccount } from '../../platform/embedded/account.js';
import { OperatorError } from '../../platform/operator-error.js';

/** A folder in TMPDIR that an embedded PostgreSQL can run in. It is removed afterwards. */
export async function withScratchFolder(work: (folder: string) => Promise<void>): Promise<void> {
  if (!canReach(postgresAccount(), tmpdir()))
    throw new OperatorError(`As root, PostgreSQL runs as another user, who cannot reach ${tmpdir()}. Set TMPDIR.`);
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-scratch-'));
  try {
    // As root, PostgreSQL runs as another user, who must pass through.
    chmodSync(folder, 0o711);
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
