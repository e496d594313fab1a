// Runs in a process of its own: reads JavaScript modules as JSON from standard input, and prints their cost per call.
import fs from 'node:fs';

const ROUNDS = 15;
const MICROSECONDS_PER_ROUND = 10_000;
const CALLS_FOR_BYTES = 2000;

/** CPU time, unlike wall time, does not count the moments in which another process had the core. */
function microsecondsOf(run, calls) {
  const before = process.cpuUsage();
  run(calls);
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** The young generation is large enough that nothing is collected meanwhile. */
function bytesOf(run, calls) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  run(calls);
  return process.memoryUsage().heapUsed - before;
}

// The first use of each page of the young generation costs a page fault, which would count against what allocates.
for (let i = 0; i < 40_000; i++) globalThis.garbage = new Array(1000).fill(i);

const variants = [];
for (const [index, code] of JSON.parse(fs.readFileSync(0, 'utf8')).entries()) {
  const { run } = await import(`data:text/javascript,${encodeURIComponent(`${code}// ${index}`)}`);
  for (let i = 0; i < 300; i++) run(100);
  let calls = 1000;
  while (microsecondsOf(run, calls) < MICROSECONDS_PER_ROUND) calls *= 2;
  variants.push({ run, calls, nanoseconds: Infinity });
}

for (let round = 0; round < ROUNDS; round++) {
  for (const variant of variants) {
    const nanoseconds = (1000 * microsecondsOf(variant.run, variant.calls)) / variant.calls;
    variant.nanoseconds = Math.min(variant.nanoseconds, nanoseconds);
  }
}

const leastOfFive = measure => Math.min(...Array.from({ length: 5 }, measure));
const results = variants.map(({ run, nanoseconds }) => {
  const bytes = leastOfFive(() => bytesOf(run, CALLS_FOR_BYTES)) - leastOfFive(() => bytesOf(run, 0));
  return { nanoseconds, bytes: Math.max(0, Math.round(bytes / CALLS_FOR_BYTES)), checksum: run(1000) };
});
console.log(JSON.stringify(results));
