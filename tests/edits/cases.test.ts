import { describe, expect, it } from 'vitest';
import { applyEdits, lint } from '../support/lint.js';
import { typeErrors } from '../support/program.js';
import { errors } from '../support/value-rules.js';

const rules = errors('exhaustive-switch', 'int-def', 'string-def');
const lib = `
  export const OFF = 0, LOW = 1, HIGH = 2, SLOW = LOW;
  export const Verb = { Get: 'get', 'Put-all': 'put' } as const;
  /** @IntDef(OFF, LOW, HIGH, SLOW) */
  export type Speed = number;
  /** @StringDef(Verb) */
  export type Verb = string;
  /** @StringDef("a", "it's") */
  export type Word = string;`;
const imports = `import { HIGH, LOW, OFF, type Speed } from './lib.js';\n`;

/** The file after the suggestion, which must compile and leave no report. */
function suggested(text) {
  const [{ fix, suggestions }] = lint({ 'lib.ts': lib, 'main.ts': text }, { rules })['main.ts'];
  expect(fix).toBeUndefined();
  const after = { 'lib.ts': lib, 'main.ts': applyEdits(text, [suggestions[0].fix]) };
  expect(typeErrors(after)).toEqual([]);
  expect(lint(after, { rules })['main.ts']).toEqual([]);
  return after['main.ts'];
}

const labels = text => [...text.matchAll(/case (.+?):/g)].map(match => match[1]);

describe('the suggestion that adds cases', () => {
  it('adds one case for each missing value', () => {
    expect(labels(suggested(`${imports}(s: Speed) => { switch (s) {} };`))).toEqual(['OFF', 'LOW', 'HIGH']);
  });

  it('leaves out a member that a test excluded', () => {
    const after = suggested(`${imports}(s: Speed) => { if (s === OFF) return; switch (s) { case LOW: break; } };`);
    expect(labels(after)).toEqual(['LOW', 'HIGH']);
  });

  it('writes keys and literals as they must be written', () => {
    const verbs = suggested(`import { Verb } from './lib.js';\n(v: Verb) => { switch (v) { case Verb.Get: break; } };`);
    expect(labels(verbs)).toEqual(['Verb.Get', "Verb['Put-all']"]);
    expect(labels(suggested(`(w: import('./lib.js').Word) => { switch (w) { case 'a': break; } };`))).toHaveLength(2);
  });

  it('imports the members that it needs', () => {
    const after = suggested(
      `import { OFF, type Speed } from './lib.js';\n(s: Speed) => { switch (s) { case OFF: break; } };`,
    );
    expect(labels(after)).toEqual(['OFF', 'LOW', 'HIGH']);
  });

  it.each([
    ['spaces', '    ', '\n'],
    ['tabs and CRLF', '\t', '\r\n'],
  ])('keeps the layout, with %s', (_, indent, end) => {
    const lines = [
      imports.trim(),
      'declare const s: Speed;',
      'switch (s) {',
      `${indent}case OFF:`,
      `${indent}${indent}break; // off`,
      '}',
      '',
    ];
    const after = suggested(lines.join(end));
    expect(after).toContain(`break; // off${end}${indent}case LOW:`);
    expect(after.replaceAll(end, '')).not.toMatch(/[\r\n]/);
  });

  /** The members that run the body of the new cases, when the `switch` ended in `clause`. */
  function reachingNewCases(clause) {
    const after = suggested(`${imports}(s: Speed, seen: number[]) => { switch (s) { ${clause} } };`);
    const body = after.slice(after.indexOf('switch'), after.lastIndexOf('}'));
    const run = new Function('s', 'seen', 'OFF', 'LOW', 'HIGH', body.replace('case HIGH:', '$& return true;'));
    return ['OFF', 'LOW', 'HIGH'].filter((_, value) => run(value, [], 0, 1, 2));
  }

  it.each([
    'case OFF: seen.push(s);',
    'case OFF: seen.push(s) // last\n',
    'case OFF: if (s) break; else seen.push(s)\n',
  ])('does not let %j fall into a new case', clause => {
    expect(reachingNewCases(clause)).toEqual(['LOW', 'HIGH']);
  });

  it('puts the cases first where a `break` at the end may be unreachable', () => {
    const inner = 'case OFF: switch (on) { case true: return; case false: return; }';
    const after = suggested(`${imports}(s: Speed, on: boolean) => { switch (s) { ${inner} } };`);
    expect(typeErrors({ 'lib.ts': lib, 'main.ts': after }, { allowUnreachableCode: false })).toEqual([]);
    expect(labels(after).slice(0, 3)).toEqual(['LOW', 'HIGH', 'OFF']);
  });

  it('does not let an empty clause fall into a new case', () => {
    expect(reachingNewCases('case OFF:')).toEqual(['LOW', 'HIGH']);
  });
});
