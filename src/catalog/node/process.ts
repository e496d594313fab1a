import { FIRES_AT_ONCE, ONLY_RETURNS, RANGE_ERROR, TYPE_ERROR } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib, inPackage } from '../tables.js';
import { CHECK_RESULT, COUNT, DELAY, NOT_NEGATIVE, POSITIVE_COUNT } from '../tags.js';

// Exit codes are left alone: Windows keeps 32 bits of them, and -1 is an idiom.
export const runtime: readonly AnnotationEntry[] = [
  ...inLib('it throws or drops the extra bits', { 'NodeJS.Process.umask': { mask: '@IntRange(0, 0o777)' } }),
  ...inPackage(
    'os',
    { effect: RANGE_ERROR, spec: 'Node.js, OS, os.setPriority' },
    { setPriority: { priority: '@IntRange(-20, 19)' } },
  ),
  ...inPackage('timers', FIRES_AT_ONCE, each('', 'setTimeout setInterval', { 1: DELAY })),
  ...inPackage('timers/promises', FIRES_AT_ONCE, each('', 'setTimeout setInterval Scheduler.wait', { 0: DELAY })),
  // Infinity lifts the limit on listeners and on a child's output.
  ...inPackage('events', RANGE_ERROR, {
    'EventEmitter.setMaxListeners': { n: NOT_NEGATIVE },
    'EventEmitter.defaultMaxListeners': NOT_NEGATIVE,
  }),
  ...inPackage('child_process', RANGE_ERROR, {
    'CommonOptions.timeout': NOT_NEGATIVE,
    ...each('', 'ExecOptions.maxBuffer ExecFileOptions.maxBuffer SpawnSyncOptions.maxBuffer', NOT_NEGATIVE),
  }),
  ...inPackage('stream', TYPE_ERROR, {
    'ReadableOptions.highWaterMark': COUNT,
    ...each('DuplexOptions.', 'readableHighWaterMark writableHighWaterMark', COUNT),
  }),
  ...inPackage('vm', RANGE_ERROR, { 'RunningScriptOptions.timeout': '@FloatRange(from=1)' }),
  ...inPackage('readline', RANGE_ERROR, {
    'ReadLineOptions.historySize': NOT_NEGATIVE,
    'ReadLineOptions.tabSize': POSITIVE_COUNT,
  }),
  ...inPackage('perf_hooks', RANGE_ERROR, {
    'Histogram.percentile': { percentile: '@FloatRange(from=0, to=100, fromInclusive=false)' },
    'RecordableHistogram.record': { val: POSITIVE_COUNT },
    'CreateHistogramOptions.figures': '@IntRange(1, 5)',
  }),
  ...inPackage('util', RANGE_ERROR, { getSystemErrorName: { err: '@IntRange(to=-1)' } }),
  ...inPackage(
    'util',
    ONLY_RETURNS,
    each('', 'format isDeepStrictEqual promisify stripVTControlCharacters', CHECK_RESULT),
  ),
  ...inPackage('os', ONLY_RETURNS, each('', 'arch endianness homedir hostname platform tmpdir', CHECK_RESULT)),
];
