import { fork } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './program.js';

// In a bundle, each module would otherwise take the bundle's place for its own.
const keepPlaces = {
  name: 'keep-places',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      loader: 'ts',
      contents: fs
        .readFileSync(file, 'utf8')
        .replace(/\b(__dirname|import\.meta\.dirname)\b/g, () => JSON.stringify(path.dirname(file)))
        .replace(/\b(__filename|import\.meta\.url)\b/g, () => JSON.stringify(file)),
    })),
};

async function start(megabytes) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'enum-discipline-capped-'));
  const outfile = path.join(folder, 'jobs.cjs');
  const entryPoints = [path.join(import.meta.dirname, 'capped-jobs.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', packages: 'external', plugins: [keepPlaces] });
  const child = fork(outfile, {
    execArgv: [`--max-old-space-size=${megabytes}`, '--max-semi-space-size=32'],
    env: { ...process.env, NODE_PATH: path.join(ROOT, 'node_modules') },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let stderr = '';
  child.stderr.on('data', text => (stderr += text));
  child.on('error', error => (stderr += error.message));
  const ended = new Promise(resolve => child.on('close', resolve)).then(() => {
    fs.rmSync(folder, { recursive: true });
    return stderr;
  });
  return { child, ended };
}

/** Runs the jobs of `capped-jobs.ts`, one at a time, in a process whose heap may not pass `megabytes`. */
export function cappedProcess(megabytes) {
  let running;
  async function stop() {
    const { child, ended } = running ?? {};
    running = undefined;
    child?.kill('SIGKILL');
    await ended;
  }
  async function run(job, text) {
    // A job that hung or died must not fail the next one.
    if (running?.isBusy) await stop();
    const own = (running ??= await start(megabytes));
    own.isBusy = true;
    const answer = await new Promise((resolve, reject) => {
      own.child.once('message', resolve).send({ job, text });
      own.ended.then(stderr => reject(new Error(stderr)));
    });
    own.isBusy = false;
    return answer;
  }
  return { run, stop };
}
