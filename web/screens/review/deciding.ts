import { problemOf } from '../../api/problem.js';
import { refreshAnswers } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import type { Schemas } from '../../api/types.js';
import { counted } from '../../locale/index.js';
import { announce } from '../../parts/messages.js';

export type Awaiting = Schemas['AwaitingReviewDto'];

/** Approves them, or with a reason returns them: one request for each logframe and kind, and only the versions that were seen. */
export async function decide(items: readonly Awaiting[], reason?: string): Promise<void> {
  try {
    for (const group of Map.groupBy(items, ({ logframeId, kind }) => logframeId + kind).values()) {
      const { logframeId, kind } = group[0] as Awaiting;
      const things = kind === 'entry' ? 'entries' : 'expenses';
      const seen = { ids: group.map(({ id }) => id), versions: group.map(({ version }) => version) };
      if (reason)
        await request('post', `/logframes/{logframeId}/${things}/return`, { logframeId }, { ...seen, reason });
      else await request('post', `/logframes/{logframeId}/${things}/approve`, { logframeId }, seen);
    }
  } catch (error) {
    if (!['stale_version', 'not_found'].includes(problemOf(error).code ?? '')) throw error;
    throw new Error('One of them was changed while you looked. The list is up to date now, so look again.', {
      cause: error,
    });
  } finally {
    await refreshAnswers();
  }
  announce(`${counted(items.length, 'item')} ${reason ? 'returned' : 'approved'}.`);
}
