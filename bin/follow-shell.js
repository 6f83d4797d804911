/** npm runs a script through a shell, which dies of a SIGTERM without passing it on. This passes it on. */
export function followShell() {
  const shell = process.ppid;
  setInterval(() => process.ppid === shell || process.emit('SIGTERM'), 500).unref();
}
