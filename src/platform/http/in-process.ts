import type { IncomingMessage } from 'node:http';

/** The address of calls that the process makes to itself, as the demo does. No socket can have it. */
export const IN_PROCESS = 'in-process';

export const isInProcess = (request: IncomingMessage): boolean => request.socket.remoteAddress === IN_PROCESS;
