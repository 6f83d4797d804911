import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** A request held at a breakpoint, or a long job, must not hold up a restart. */
const STOP_WITHIN_MS = 2000;

/** So that the next standby does not compete with the start for the processor. */
const STANDBY_DELAY_MS = 2000;

function forkStandby() {
  const child = fork(new URL('standby.js', import.meta.url), { execArgv: [] });
  const exited = once(child, 'exit');
  return { child, exited, isLoaded: Promise.race([once(child, 'message'), exited]) };
}

async function end({ child, exited }) {
  child.kill('SIGTERM');
  await Promise.race([exited, sleep(STOP_WITHIN_MS)]);
  child.kill('SIGKILL');
  await exited;
}

/** The service's process. Most of a start is loading packages, so the next process does that before it is needed. */
export class Service {
  #running = null;
  #standby = forkStandby();
  #standbyTimer;
  #lastStep = Promise.resolve();
  #wanted = null;

  /** `launch` is what standby.js is sent. Saves that come during a restart lead to one more, not one each. */
  restart(launch) {
    this.#wanted = launch;
    this.#lastStep = this.#lastStep.then(() => this.#wanted && this.#replace());
  }

  async stop() {
    this.#wanted = null;
    await this.#lastStep;
    clearTimeout(this.#standbyTimer);
    await Promise.all([this.#standby && end(this.#standby), this.#endRunning()]);
  }

  async #replace() {
    clearTimeout(this.#standbyTimer);
    const next = (this.#standby ??= forkStandby());
    await Promise.all([this.#endRunning(), next.isLoaded]);
    if (!this.#wanted) return;
    [this.#running, this.#standby] = [next, null];
    if (next.child.connected) next.child.send(this.#wanted);
    this.#wanted = null;
    this.#standbyTimer = setTimeout(() => (this.#standby = forkStandby()), STANDBY_DELAY_MS);
    void next.exited.then(([code]) => {
      if (this.#running === next && code !== 0)
        console.error('The service has stopped. Save a change to start it again.');
    });
  }

  async #endRunning() {
    const running = this.#running;
    this.#running = null;
    if (running) await end(running);
  }
}
