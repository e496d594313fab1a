// Frees the checkers of earlier rounds. Left to itself, V8 lets the heap grow to several times what is in use.
import v8 from 'node:v8';
import vm from 'node:vm';

/** Below this size of the heap, in bytes, a collection is not worth its time. */
const LARGE_HEAP = 250 * 2 ** 20;

export function freeMemory(): void {
  if (v8.getHeapStatistics().used_heap_size < LARGE_HEAP) return;
  v8.setFlagsFromString('--expose-gc');
  // Only a context that is made after the flag is set has the function.
  (vm.runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
}
