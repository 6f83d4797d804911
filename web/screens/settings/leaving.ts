/** After the very thing that is on show has gone, everything held about it is wrong, so the console starts afresh. */
export function startAfresh(isGone: boolean): void {
  if (isGone) location.assign('/app');
}
