// Keeps Ctrl-C and its like from ending the process while files are half written.
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let hold: Promise<void> | undefined;

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, raiseAgain);
}

function raiseAgain(signal: NodeJS.Signals): void {
  stopListening();
  process.kill(process.pid, signal);
}

async function release(isLatest: () => boolean): Promise<void> {
  // Node reads pending signals once in each turn of the event loop, and two immediates span a whole turn.
  await setImmediate();
  await setImmediate();
  if (isLatest()) stopListening();
}

/** Puts off an interrupt until the running synchronous code has returned. Node calls a signal's listener only then. */
export function holdInterrupts(): void {
  for (const signal of SIGNALS) {
    if (!process.listeners(signal).includes(raiseAgain)) process.on(signal, raiseAgain);
  }
  const started: Promise<void> = release(() => hold === started);
  hold = started;
}

/** Await this before more long work, or an interrupt would wait for that work too. */
export async function interruptsReleased(): Promise<void> {
  await hold;
}
