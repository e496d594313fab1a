import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { cappedProcess } from './support/capped-process.js';
import { withMarkers } from './support/marked.js';

const HEAP_MEGABYTES = 512;
const capped = cappedProcess(HEAP_MEGABYTES);
afterAll(capped.stop);

const times = (count, make, separator = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** The rules that report in a file, in the order of their reports. */
const reportsOf = text => capped.run('reports', withMarkers('main.ts', text));

const DIGIT = 'declare function digit(/** @IntRange(0, 9) */ n: number): void;';

describe('large input', () => {
  it('fails a test when it needs more memory than the cap', async () => {
    const small = cappedProcess(8);
    onTestFinished(small.stop);
    await expect(small.run('reports', '')).rejects.toThrow(/out of memory|heap limit/i);
  });

  const constants = times(10_000, index => `const M${index} = ${index};`);
  const uses =
    'declare function set(m: Mode): void; set(M9999); set(5000); set(-1); declare const m: Mode; set(m); switch (m) { case M0: }';

  it.each([
    ['tag', `/** @IntDef({${times(10_000, index => `M${index}`, ', ')}}) */ type Mode = number;`],
    ['marker', `type Mode = IntDef<[${times(10_000, index => `typeof M${index}`, ', ')}]>;`],
  ])('checks a %s with 10,000 members', async (_, typedef) => {
    // The compiler walks back over every earlier statement for each `typeof`, so the typedef comes first.
    expect(await reportsOf(`${typedef}\n${constants}\n${uses}`)).toEqual(['int-def', 'int-def', 'exhaustive-switch']);
  });

  describe.each(['+', '|', '&', '*', ','])('a long chain of %s', async operator => {
    const codeWith = length => {
      const chain = times(length, () => 'A', ` ${operator} `);
      // The compiler's own binder overflows on a longer condition.
      const tests = times(Math.min(length, 300), index => `n !== ${index}`, ' && ');
      return `${DIGIT} const A = 0, B = 1; declare function set(/** @FlagDef(A, B) */ f: number): void;
        digit((${chain})); set((${chain})); export const f = (/** @IntRange(0, 99) */ n: number) => { if (${tests}) digit(n); };
        digit(10);`;
    };

    it('goes through all rules with 300 operands', async () => {
      expect((await reportsOf(codeWith(300))).filter(rule => rule !== 'flag-operations')).toEqual(['int-range']);
    });

    // ESLint's parser runs out of stack on this one before any rule runs, unless Node is given a larger stack.
    it('goes through the analysis with 2,000 operands', async () => {
      expect(await capped.run('faults', codeWith(2000))).toEqual(['10']);
    });
  });

  it.each(['||', '&&', '??'])('goes through all rules with 300 operands of %s', async operator => {
    expect(
      await reportsOf(`${DIGIT} const A = 0; digit(${times(300, () => 'A', ` ${operator} `)}); digit(10);`),
    ).toEqual(['int-range']);
  });

  it('follows a chain of 10,000 constants', async () => {
    const chain = `const C0 = 10;\n${times(10_000, index => `const C${index + 1} = C${index};`)}`;
    expect(await reportsOf(`${DIGIT}\n${chain}\ndigit(C10000);\ndigit(C50);\nvoid (1).toFixed(C9000 * 100);`)).toEqual([
      'int-range',
      'int-range',
      'int-range',
    ]);
  });

  it('follows a chain of 10,000 aliases', async () => {
    const chain = `/** @IntRange(0, 9) */ type T0 = number;\n${times(10_000, index => `type T${index + 1} = T${index};`)}`;
    expect(await reportsOf(`${chain}\nexport const far: T10000 = 10;\nexport const near: T50 = 10;`)).toEqual([
      'int-range',
      'int-range',
    ]);
  });

  // Each `D | D` names one constant twice.
  const repeats = Array(60).fill('flag-operations');

  it.each([
    ['strings', "'ab'", last => `${last} + ${last}`, '@Size(1)', 'string', ['size']],
    ['templates', "'ab'", last => `\`\${${last}}\${${last}}\``, '@Size(1)', 'string', ['size']],
    ['bigints', '10n', last => `${last} * ${last}`, '@IntRange(0, 9)', 'bigint', ['int-range']],
    ['arrays', '[1, 2]', last => `[...${last}, ...${last}]`, '@Size(1) @IntRange(0, 9)', 'number[]', ['size']],
    ['nested arrays', '[1, 2]', last => `[${last}, ${last}]`, '@Size(1)', 'unknown[]', ['size']],
    ['branches', '10', last => `Date.now() ? ${last} : ${last}`, '@IntRange(0, 9)', 'number', ['int-range']],
    ['flags', '8', last => `${last} | ${last}`, '@FlagDef(1, 2)', 'number', [...repeats, 'int-def', 'int-def']],
  ])('copes with %s that double at each of 60 steps', async (_, first, double, tags, type, reports) => {
    const chain = `const D0 = ${first};\n${times(60, index => `const D${index + 1} = ${double(`D${index}`)};`)}`;
    const code = `${chain}\ndeclare function take(/** ${tags} */ value: ${type}): void;\ntake(D1);\ntake(D60);`;
    expect(await reportsOf(code)).toEqual(reports);
  });

  it.each([
    ['unions', last => `${last} | ${last}`],
    ['tuples', last => `[${last}, ${last}]`],
    ['generics', last => `Both<${last}>`],
  ])('copes with %s of types that double at each of 60 steps', async (_, double) => {
    const chain = `type Both<T> = T[] | Set<T>; type T0 = IntRange<0, 9>;\n${times(60, index => `type T${index + 1} = ${double(`T${index}`)};`)}`;
    const code = `${chain}\ndeclare const big: T60; declare function take(/** @IntRange(0, 9) */ value: T60): void;\ntake(big);\nexport const n: T0 = 10;`;
    expect(await reportsOf(code)).toEqual(['int-range']);
  });

  it.each([
    ['prose', 'word '],
    ['stars', '\n *'],
    ['spaces', ' '],
    ['backticks', '` \n'],
    ['braces', ' @param {'],
    ['tags', ' @size '],
    ['links', '{@link '],
  ])('finds a tag after 1 MB of %s', async (_, filler) => {
    const comment = `/** ${filler.repeat(2 ** 20 / filler.length)}\n@IntRange(0, 9) */`;
    expect(await reportsOf(`${comment}\nexport const n: number = 10;`)).toEqual(['int-range']);
  });

  it.each(['(', '({', '("', '(1', '(A.', '({@link '])(
    'reports a tag that opens with %s and runs on for 1 MB',
    async opening => {
      const comment = `/** @IntDef${opening}${opening.slice(-2).repeat(2 ** 19)} */`;
      expect(await reportsOf(`${comment}\nexport const n: number = 10;`)).toEqual(['valid-annotation']);
    },
  );

  it('checks a function with 3,000 tests and uses of one value', async () => {
    const body = times(3000, index => `if (mode === A) digit(n); other.n${index} = ${index};`);
    const code = `${DIGIT} const A = 0, B = 1; export function f(mode: IntDef<[typeof A, typeof B]>, n: IntRange<0, 9>, other: any) { ${body} digit(10); }`;
    expect(await reportsOf(code)).toEqual(['int-range']);
  });
});

describe('cycles and gaps', () => {
  it.each([
    ['constants', 'const A: number = B, B: number = A; digit(A); digit(A + B);'],
    ['enum members', 'enum E { A = E.B, B = E.A } digit(E.A);'],
    ['objects', 'const a = b, b = a; digit(a.x); const c = { x: c.x } as const; digit(c.x);'],
    ['aliases', 'type A = B; type B = A; type L<T> = L<T[]> | T; const a: A = 10; const l: L<IntRange<0>> = [[1]];'],
    ['classes', 'class A extends B { m(n = 1) {} } class B extends A { m(n = 2) {} } new A().m(10);'],
    ['arrays', 'const a = [...b], b = [...a]; digit(...a);'],
    [
      'unresolved imports',
      "import { X, type T } from './nowhere.js'; digit(X); const t: T = 10; const m: IntDef<[typeof X]> = 10;",
    ],
  ])('says nothing about %s', async (_, code) => {
    expect(await reportsOf(`${DIGIT} ${code} digit(10);`)).toEqual(['int-range']);
  });
});
