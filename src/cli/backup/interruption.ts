import { errorCode, errorMessage, OperatorError } from '../../platform/operator-error.js';
import { onStopRequest } from '../stop-request.js';

const controller = new AbortController();

/** Aborted by Ctrl-C. Long steps watch it and throw, so that what they leave half done is cleared away. */
export const interruption: AbortSignal = controller.signal;

/** Runs a command's work. A full disk or a refusal by the server is the operator's to mend, so it too is one line. */
export async function interruptibly(task: string, work: () => Promise<void>): Promise<void> {
  onStopRequest(() => {
    controller.abort();
  });
  try {
    await work();
  } catch (error) {
    if (interruption.aborted) throw new OperatorError(`The ${task} was interrupted.`);
    throw errorCode(error) ? new OperatorError(`The ${task} failed: ${errorMessage(error)}.`) : error;
  }
}
