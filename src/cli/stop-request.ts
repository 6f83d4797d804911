/** Ctrl-C can arrive more than once, passed on by npm and by the launcher, so the handlers stay in place. */
export function onStopRequest(stop: () => void): void {
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, stop);
}
