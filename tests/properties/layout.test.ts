// Line breaks, ordinary comments and an unrelated annotated file change no report. The inputs are those of other tests.
import fc from 'fast-check';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { lint } from '../support/lint.js';
import { observers, withMarkers } from '../support/marked.js';

const SUITES = [
  'rules/date-fields',
  'rules/no-falsy-member',
  'rules/no-key-as-value',
  'rules/octal-mode',
  'rules/unit',
  'checks/flags/faults',
  'checks/requirements/api-levels',
  'checks/requirements/threads',
  'checks/results/unused-results',
  'checks/super-calls/extensions',
  'values/guards/doubts',
  'values/guards/guards',
  'values/storage/fields',
  'values/storage/tables',
];

/** Code that a search of the text would take for the real thing. */
const REMARKS = [
  'date.getDate() date.getSeconds() date.setMonth(1) n % 1000',
  'date.getMonth() date.getDay() date.getYear()',
  'Object.assign(this, options); this[key] = 1',
  'require("a"); module.exports = exports',
  'Object.keys(E) as const; Object.freeze(E); enum E {}',
  'expect(it); (x): asserts x; badMutable; asMutable()',
];

const UNRELATED = withMarkers(
  'unrelated.ts',
  `export const ONE_OF_A = 0, ONE_OF_B = 1; export enum Unrelated { Zero, One }
  /** @IntDef({ONE_OF_A, ONE_OF_B}) */ export type Listed = number;
  /** @FlagDef({ONE_OF_B}) */ export type Bits = number;
  export type Ranged = IntRange<0, 9>; /** @Seconds */ export type Timed = number;
  export declare class Dutiful { /** @CheckResult @CallSuper @WorkerThread @RequiresApi(9) */ unrelatedMethod(): number }
  export declare function unrelatedAssertion(value: unknown): asserts value;`,
);

/** A line may end after these, whatever follows. */
const OPENERS = new Set(['(', '[', '{', ',', '=', '=>', '&&', '||', '??', '?', ':', '+', '|', '===', 'as']);

/** The tokens of a file. Markup and the insides of templates are text, where nothing can be added. */
function tokensOf(name, text) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const tokens = [];
  const pending = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isMarkup = ts.isJsxElement(node) || ts.isJsxFragment(node) || ts.isJsxSelfClosingElement(node);
    if (ts.isJSDoc(node)) continue;
    if (ts.isToken(node) || isMarkup) tokens.push(node);
    else pending.push(...node.getChildren(file).toReversed());
  }
  return tokens;
}

function fillerFor(choice, mayBreak) {
  const remark = REMARKS[choice % REMARKS.length];
  const fillers = mayBreak ? ['\n', '\n  ', ` // ${remark}\n`, ` /* ${remark} */ `] : [` /* ${remark} */ `];
  return fillers[Math.floor(choice / REMARKS.length) % 5] ?? '';
}

/** What to insert where. A gap that has a comment is kept, since the place of a doc comment has a meaning. */
function insertionsIn(name, text, choices) {
  const tokens = tokensOf(name, text);
  return tokens.slice(1).flatMap((token, index) => {
    if (text.slice(token.pos, token.getStart()).trim() !== '') return [];
    const mayBreak = OPENERS.has(tokens[index].getText()) || token.getText() === '.';
    return { at: token.pos, filler: fillerFor(choices.next().value, mayBreak) };
  });
}

function inserted(text, insertions) {
  const parts = insertions.map(({ at, filler }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + filler);
  return parts.join('') + text.slice(insertions.at(-1)?.at ?? 0);
}

/** Each report with the offset at which it starts, once the insertions are made. */
function reportsIn(text, messages, insertions = []) {
  const lines = text.split('\n');
  const reports = messages.map(({ line, column, ruleId, messageId, message }) => {
    const offset = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    const added = insertions.filter(({ at }) => at <= offset).reduce((sum, { filler }) => sum + filler.length, 0);
    return `${ruleId} ${messageId ?? message} at ${offset + added}`;
  });
  return reports.sort();
}

function expectSameReports(files, setup, messages) {
  const names = Object.keys(messages);
  const property = fc.property(fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat(999)))), choices => {
    const insertions = new Map(names.map(name => [name, insertionsIn(name, files[name], choices)]));
    const changed = Object.fromEntries(names.map(name => [name, inserted(files[name], insertions.get(name))]));
    const after = lint({ ...files, ...changed, 'unrelated.ts': UNRELATED }, setup);
    for (const name of names) {
      const expected = reportsIn(files[name], messages[name], insertions.get(name));
      expect(reportsIn(changed[name], after[name]), changed[name]).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 22, numRuns: 2 });
}

beforeAll(() => void observers.add(expectSameReports));
afterAll(() => void observers.delete(expectSameReports));

// The query makes each a module of its own, whose tests are declared anew.
describe.each(SUITES)('%s, laid out anew', suite => import(/* @vite-ignore */ `../${suite}.test.ts?layout`));
