import { onFractionsToo, ONLY_RETURNS, OTHER_TIME, OVERFLOWS, RANGE_ERROR, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, inPackage } from '../tables.js';
import { CHECK_RESULT, COUNT, DELAY, MILLIS, NOT_NEGATIVE, POSITIVE_COUNT, SECONDS } from '../tags.js';

const TIMER_UNIT = { effect: OTHER_TIME, spec: 'Node.js, Timers' };

// Exit codes are left alone: Windows keeps 32 bits of them, and -1 is an idiom.
export const runtime: readonly CatalogEntry[] = [
  ...inLib(onFractionsToo(RANGE_ERROR), { 'NodeJS.Process.umask': { mask: COUNT } }),
  ...inLib('a decimal number masks other permissions', { 'NodeJS.Process.umask': { mask: '@FileMode' } }),
  ...inLib({ effect: OTHER_TIME, spec: 'Node.js, Process, process.uptime' }, { 'NodeJS.Process.uptime': SECONDS }),
  ...inPackage('os', { effect: OTHER_TIME, spec: 'Node.js, OS, os.uptime' }, { uptime: SECONDS }),
  ...inPackage('timers', TIMER_UNIT, each('', 'setTimeout setInterval', { 1: MILLIS })),
  ...inPackage('timers/promises', TIMER_UNIT, each('', 'setTimeout setInterval Scheduler.wait', { 0: MILLIS })),
  ...inPackage(
    'os',
    { effect: RANGE_ERROR, spec: 'Node.js, OS, os.setPriority' },
    { setPriority: { priority: '@IntRange(-20, 19)' } },
  ),
  ...inPackage('timers', OVERFLOWS, each('', 'setTimeout setInterval', { 1: DELAY })),
  ...inPackage('timers/promises', OVERFLOWS, each('', 'setTimeout setInterval Scheduler.wait', { 0: DELAY })),
  // Infinity lifts the limit on listeners and on a child's output.
  ...inPackage('events', RANGE_ERROR, {
    'EventEmitter.setMaxListeners': { n: NOT_NEGATIVE },
    'EventEmitter.defaultMaxListeners': NOT_NEGATIVE,
  }),
  ...inPackage('child_process', RANGE_ERROR, {
    'CommonOptions.timeout': NOT_NEGATIVE,
    ...each('', 'ExecOptions.maxBuffer ExecFileOptions.maxBuffer SpawnSyncOptions.maxBuffer', NOT_NEGATIVE),
  }),
  ...inPackage('stream', onFractionsToo(TYPE_ERROR), {
    'ReadableOptions.highWaterMark': COUNT,
    ...each('DuplexOptions.', 'readableHighWaterMark writableHighWaterMark', COUNT),
  }),
  ...inPackage('vm', RANGE_ERROR, { 'RunningScriptOptions.timeout': '@FloatRange(from=1)' }),
  ...inPackage('readline', onFractionsToo(RANGE_ERROR), {
    'ReadLineOptions.historySize': NOT_NEGATIVE,
    'ReadLineOptions.tabSize': POSITIVE_COUNT,
  }),
  ...inPackage('perf_hooks', onFractionsToo(RANGE_ERROR), {
    'Histogram.percentile': { percentile: '@FloatRange(from=0, to=100, fromInclusive=false)' },
    'RecordableHistogram.record': { val: POSITIVE_COUNT },
    'CreateHistogramOptions.figures': '@IntRange(1, 5)',
  }),
  ...inPackage('util', onFractionsToo(RANGE_ERROR), { getSystemErrorName: { err: '@IntRange(to=-1)' } }),
  ...inPackage(
    'util',
    ONLY_RETURNS,
    each('', 'format isDeepStrictEqual promisify stripVTControlCharacters', CHECK_RESULT),
  ),
  ...inPackage('os', ONLY_RETURNS, each('', 'arch endianness homedir hostname platform tmpdir', CHECK_RESULT)),
];
