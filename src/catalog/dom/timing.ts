import { FIRES_AT_ONCE, TYPE_ERROR } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { DELAY, NOT_NEGATIVE, RATIO } from '../tags.js';

export const timing: readonly AnnotationEntry[] = [
  ...inLib(FIRES_AT_ONCE, {
    ...each('', 'setTimeout setInterval', { 1: DELAY }),
    ...each('WindowOrWorkerGlobalScope.', 'setTimeout setInterval', { 1: DELAY }),
  }),
  ...inLib('it throws', { 'AbortSignal.timeout': { 0: NOT_NEGATIVE } }),
  ...inLib(TYPE_ERROR, {
    'PerformanceMarkOptions.startTime': NOT_NEGATIVE,
    // An animation may run for 2.5 iterations, or for Infinity.
    ...each('EffectTiming.', 'duration iterations iterationStart', NOT_NEGATIVE),
    ...each('OptionalEffectTiming.', 'duration iterations iterationStart', NOT_NEGATIVE),
    ...each('', 'Keyframe.offset PropertyIndexedKeyframes.offset', RATIO),
    'Element.animate': { options: NOT_NEGATIVE },
    'new KeyframeEffect': { options: NOT_NEGATIVE },
  }),
];
