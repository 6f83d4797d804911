import { AsyncLocalStorage } from 'node:async_hooks';

/** Who is writing, and where. The audit log and `If-Match` read it, so services need not pass it along. */
export interface WriteContext {
  userId?: string | null;
  apiKeyId?: string | null;
  requestId?: string;
  organisationId?: string;
  projectId?: string;
  logframeId?: string;
  /** The request's `If-Match` header. */
  ifMatch?: string;
}

export const writeContext = new AsyncLocalStorage<WriteContext>();
