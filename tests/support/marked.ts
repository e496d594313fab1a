import { expect } from 'vitest';
import { lintProgram } from './lint.js';
import { createProgram, IS_OLDEST, typeErrorsIn } from './program.js';

const MARKERS =
  "import type { FlagDef, FloatRange, IntDef, IntRange, Kind, Size, StringDef } from 'eslint-plugin-enum-discipline/types';";

/** Imports the marker types into a TypeScript file that uses one. The import goes last, so that no line moves. */
export function withMarkers(name, text) {
  const usesMarker = /\b(FlagDef|FloatRange|IntDef|IntRange|Kind|Size|StringDef)</.test(text);
  return usesMarker && /\.tsx?$/.test(name) && !text.includes('discipline/types') ? `${text}\n${MARKERS}\n` : text;
}

/** The text with «brackets» around each message. */
export function mark(text, messages) {
  const lineStarts = [0, ...[...text.matchAll(/\r?\n/g)].map(match => match.index + match[0].length)];
  const skipped = text.startsWith('\uFEFF') ? 1 : 0;
  const indexOf = (line, column) => lineStarts[line - 1] + column - 1 + (line === 1 ? skipped : 0);
  const brackets = messages.flatMap(({ line, column, endLine, endColumn, fatal, message }) => {
    if (fatal) throw new Error(message);
    return [
      { at: indexOf(line, column), text: '«' },
      { at: indexOf(endLine, endColumn), text: '»' },
    ];
  });
  return brackets
    .sort((a, b) => b.at - a.at)
    .reduce((marked, { at, text }) => marked.slice(0, at) + text + marked.slice(at), text);
}

/**
 * Lints code in which «these brackets» surround each expected report, and fails on any difference.
 * `code` is one file's text or `{ 'name.ts': text }`. It must compile, unless `allowTypeErrors` is set.
 * `silentWith` is a change to the set-up under which the same code must get no report.
 */
export function expectReports(code, { silentWith, ...setup }) {
  const entries = Object.entries(typeof code === 'string' ? { 'main.ts': code } : code);
  if (!entries.some(([, text]) => text.includes('«')))
    throw new Error('Silence alone passes with the rule off. Add one «mistake», or use `silentWith`.');
  const expected = Object.fromEntries(entries.map(([name, text]) => [name, withMarkers(name, text)]));
  if (silentWith) expectMarked(unmarked(expected), { ...setup, ...silentWith });
  return expectMarked(expected, setup);
}

/** Functions that get each input after it has passed, with its set-up and its messages. */
export const observers = new Set();

const unmarked = files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(/[«»]/g, '')]));

function expectMarked(expected, { allowTypeErrors = false, ...setup }) {
  const files = unmarked(expected);
  const program = createProgram(files, setup.compilerOptions);
  // Lint comes first, so that the rules meet a checker that has resolved nothing yet, as they do in ESLint.
  const messages = lintProgram(program, files, setup);
  // Code that is too new for the oldest compiler need only be linted without a crash.
  if (IS_OLDEST && !allowTypeErrors && typeErrorsIn(program, files).length > 0) return Object.values(messages).flat();
  if (!allowTypeErrors) expect(typeErrorsIn(program, files)).toEqual([]);
  const actual = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, mark(text, messages[name] ?? [])]),
  );
  expect(actual).toEqual(expected);
  for (const observe of observers) observe(files, setup, messages);
  return Object.values(messages).flat();
}
