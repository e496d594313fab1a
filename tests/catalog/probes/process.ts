import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import os from 'node:os';
import { createHistogram } from 'node:perf_hooks';
import readline from 'node:readline';
import { Duplex, PassThrough, Readable } from 'node:stream';
import timers from 'node:timers';
import util from 'node:util';
import vm from 'node:vm';
import { forEach, pureMethods, timer, truncating, using } from '../proof/probe.js';

function umask(mask) {
  const old = process.umask(mask);
  return process.umask(old);
}

function defaultMaxListeners(count) {
  const old = EventEmitter.defaultMaxListeners;
  EventEmitter.defaultMaxListeners = count;
  EventEmitter.defaultMaxListeners = old;
}

function promisedTimer(start) {
  return timer((task, delay) => {
    const controller = new AbortController();
    start(delay, { signal: controller.signal }).then(task, error => {
      if (error.name !== 'AbortError') throw error;
    });
    return () => controller.abort();
  });
}

const plainTimer = name =>
  timer((task, delay) => {
    const handle = timers[name](task, delay);
    return () => clearTimeout(handle);
  });

/** The options are checked before the child starts. It prints nothing, so no limit on output stops it. */
const child = (run, option) => truncating(using(value => run({ [option]: value })));
const spawnSync = options => childProcess.spawnSync(process.execPath, ['-e', '0'], options);

export const limits = {
  'NodeJS.Process.umask': umask,
  ...forEach('', 'setTimeout setInterval', plainTimer),
  ...forEach('timers:', 'setTimeout setInterval', plainTimer),
  'timers/promises:setTimeout': promisedTimer((delay, options) => timers.promises.setTimeout(delay, 0, options)),
  'timers/promises:setInterval': promisedTimer((delay, options) =>
    timers.promises.setInterval(delay, 0, options).next(),
  ),
  'timers/promises:Scheduler.wait': promisedTimer((delay, options) => timers.promises.scheduler.wait(delay, options)),
  'events:EventEmitter.setMaxListeners': count => new EventEmitter().setMaxListeners(count).getMaxListeners(),
  'events:EventEmitter.defaultMaxListeners': defaultMaxListeners,
  'child_process:CommonOptions.timeout': child(spawnSync, 'timeout'),
  'child_process:SpawnSyncOptions.maxBuffer': child(spawnSync, 'maxBuffer'),
  'child_process:ExecOptions.maxBuffer': child(
    options => util.promisify(childProcess.exec)('exit 0', options),
    'maxBuffer',
  ),
  'child_process:ExecFileOptions.maxBuffer': child(
    options => util.promisify(childProcess.execFile)(process.execPath, ['-e', '0'], options),
    'maxBuffer',
  ),
  'stream:ReadableOptions.highWaterMark': highWaterMark => new Readable({ highWaterMark }).readableHighWaterMark,
  ...forEach(
    'stream:DuplexOptions.',
    'readableHighWaterMark writableHighWaterMark',
    name => value => new Duplex({ [name]: value })[name],
  ),
  'vm:RunningScriptOptions.timeout': truncating(timeout => {
    try {
      vm.runInThisContext('0', { timeout });
    } catch (error) {
      // A busy machine may need more than the shortest timeout, which was then accepted.
      if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
  }),
  ...forEach('readline:ReadLineOptions.', 'historySize tabSize', name =>
    using(value => readline.createInterface({ input: new PassThrough(), [name]: value }).close()),
  ),
  'perf_hooks:Histogram.percentile': using(percentile => createHistogram().percentile(percentile)),
  'perf_hooks:RecordableHistogram.record': using(value => createHistogram().record(value)),
  'perf_hooks:CreateHistogramOptions.figures': using(figures => createHistogram({ figures })),
  'util:getSystemErrorName': using(code => util.getSystemErrorName(code)),
};

export const units = { 'NodeJS.Process.umask': mask => umask(mask) === umask('600') };

export const pure = {
  ...pureMethods('util:', 'format isDeepStrictEqual stripVTControlCharacters', () => [util, 'a', 'b']),
  ...pureMethods('util:', 'promisify', () => [util, umask]),
  ...pureMethods('os:', 'arch endianness homedir hostname platform tmpdir', () => [os]),
};
