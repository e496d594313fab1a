import { OTHER_TIME, OVERFLOWS, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { DELAY, MILLIS, NOT_NEGATIVE, RATIO } from '../tags.js';

export const timing: readonly CatalogEntry[] = [
  ...inLib(OVERFLOWS, {
    ...each('', 'setTimeout setInterval', { 1: DELAY }),
    ...each('WindowOrWorkerGlobalScope.', 'setTimeout setInterval', { 1: DELAY }),
  }),
  ...inLib('it throws', { 'AbortSignal.timeout': { 0: NOT_NEGATIVE } }),
  ...inLib(
    { effect: OTHER_TIME, spec: 'HTML, Timers; DOM, Interface AbortSignal' },
    {
      ...each('', 'setTimeout setInterval', { 1: MILLIS }),
      ...each('WindowOrWorkerGlobalScope.', 'setTimeout setInterval', { 1: MILLIS }),
      'AbortSignal.timeout': { 0: MILLIS },
    },
  ),
  ...inLib(
    { effect: OTHER_TIME, spec: 'High Resolution Time, DOMHighResTimeStamp' },
    each('', 'Performance.now Performance.timeOrigin Event.timeStamp', MILLIS),
  ),
  ...inLib(
    { effect: OTHER_TIME, spec: 'Web Animations, The EffectTiming dictionaries' },
    {
      'EffectTiming.duration': MILLIS,
      'Element.animate': { options: MILLIS },
    },
  ),
  ...inLib({ effect: OTHER_TIME, spec: 'File API, The File Interface' }, { 'File.lastModified': MILLIS }),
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
