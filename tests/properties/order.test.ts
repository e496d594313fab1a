// A report may not depend on what was linted before it: cycles and long chains are where a cache could tell.
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { tagsOn } from '../../src/tags/doc-tags.js';
import { lint } from '../support/lint.js';
import { withMarkers } from '../support/marked.js';

const rules = { 'int-range': 'error', thread: 'error' };
const CHAIN = 260;
const indexBelow = limit => fc.nat(limit - 1);
const links = fc.array(fc.array(indexBelow(4), { minLength: 1, maxLength: 2 }), { minLength: 4, maxLength: 4 });

function libraryOf(aliases, probes) {
  return [
    'export type Digit = IntRange<0, 9>; export declare function digit(n: Digit): void;',
    'export declare class Cell<T> { set(value: T): void }',
    'export const C0 = 10;',
    ...Array.from({ length: CHAIN }, (_, i) => `export const C${i + 1} = C${i} + 1;`),
    ...aliases.map(
      (others, i) => `export type A${i} = ${[...(i % 2 ? [] : ['Digit']), ...others.map(j => `A${j}[]`)].join(' | ')};
        export declare function take${i}(value: A${i}): void;`,
    ),
    ...probes.map(
      (others, i) => `export function probe${i}(): boolean {
        return ${[...others.map(j => `probe${j}()`), ...(i ? [] : [`typeof document === 'object'`])].join(' || ')}; }`,
    ),
  ].join('\n');
}

const nested = depth => `${'['.repeat(depth)}10${']'.repeat(depth)}`;
const statement = fc.oneof(
  indexBelow(CHAIN).map(i => `lib.digit(lib.C${i});`),
  fc.tuple(indexBelow(4), indexBelow(4)).map(([i, depth]) => `lib.take${i}(${nested(depth)});`),
  indexBelow(9).map(depth => `(cell: lib.Cell<lib.Digit${'[]'.repeat(depth)}>) => cell.set(${nested(depth)});`),
  indexBelow(4).map(i => `void { /** @AnyThread */ title() { return lib.probe${i}() ? document.title : ''; } };`),
);

/** Each statement with its reports, when they are linted in this order, three to a file. */
function verdictsOf(library, statements) {
  const groups = [0, 3, 6, 9].map(start => statements.slice(start, start + 3));
  const files = groups.map((group, i) => [`${i}.ts`, [...group, `import * as lib from './lib.js';`].join('\n')]);
  const messages = lint(
    { ...Object.fromEntries(files), 'lib.ts': withMarkers('lib.ts', library) },
    { rules, compilerOptions: { lib: ['es2020', 'dom'] } },
  );
  const reportsOn = (file, index) => messages[`${file}.ts`].filter(({ line }) => line === index + 1);
  return groups.flatMap((group, file) => group.map((text, i) => [text, reportsOn(file, i).length])).sort();
}

it('gives the same reports in any order of files and statements', () => {
  const orders = fc
    .array(statement, { minLength: 11, maxLength: 11 })
    .map(list => [...list, 'lib.digit(10);'])
    .chain(list => fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })));
  fc.assert(
    fc.property(links, links, orders, (aliases, probes, [first, second]) => {
      const library = libraryOf(aliases, probes);
      const verdicts = verdictsOf(library, first);
      expect(verdicts).toContainEqual(['lib.digit(10);', 1]);
      expect(verdictsOf(library, second)).toEqual(verdicts);
    }),
    { seed: 11, numRuns: 12, endOnFailure: true },
  );
});

it("reads a parameter's tags anew after an edit of its function's comment", () => {
  const before = '/** @param n @IntRange(0, 9) */\nfunction take(first: string, n: number) {}';
  const tagsOfParameter = file => tagsOn(file.statements[0].parameters[1]).map(({ args }) => args.get('to').value);
  const file = ts.createSourceFile('edited.ts', before, ts.ScriptTarget.Latest, true);
  const [parameter, old] = [file.statements[0].parameters[1], tagsOfParameter(file)];
  const change = ts.createTextChangeRange(ts.createTextSpan(before.indexOf('9'), 1), 1);
  const edited = ts.updateSourceFile(file, before.replace('9', '5'), change);
  expect(edited.statements[0].parameters[1]).toBe(parameter);
  expect([old, tagsOfParameter(edited)]).toEqual([[9], [5]]);
});
