// Keeps the reading of a type within limits of time and memory.
import v8 from 'node:v8';
import vm from 'node:vm';
import { isStackOverflow } from '../../project/cache.js';
import { Refusal, type Problem } from '../../programs/refusal.js';

const SECONDS = 30;

const CALL = new vm.Script('work()');
const context = vm.createContext();

/** A refusal after which nothing more can be read, since the work was cut off wherever it stood. */
export class Abandoned extends Refusal {}

/** With the heap full, Node would abort and name no type. */
export function isShortOfMemory(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
  return used > limit * 0.75;
}

/**
 * The command counts its own steps, but cannot count the checker's. `vm` can stop any code that it calls.
 * `describe` makes the problem of a clause such as "takes too long".
 */
export function withDeadline<Result>(
  work: () => Result,
  describe: (clause: string) => Problem,
  seconds = SECONDS,
): Result {
  try {
    return CALL.runInContext(Object.assign(context, { work }), {
      timeout: seconds * 1000,
      displayErrors: false,
    }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw new Abandoned([describe(`takes more than ${seconds} seconds`)]);
    if (isStackOverflow(error)) throw new Abandoned([describe('is nested too deeply')]);
    throw error;
  }
}
