import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  declare function text(value: Size<string, 2>): void;
  declare function pair(value: Size<readonly unknown[], 2>): void;
  declare function sized(/** @Size(2) */ value: ArrayLike<unknown> | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>): void;
  declare const flag: boolean, n: number, word: string, list: number[];
`);

describe('strings', () => {
  it('are measured in UTF-16 units', () => {
    check(`
      const LONG = 'abc';
      text('ab'); text('😀'); text('\\u{1F600}'); text('\\r\\n'); text('e\\u0301'); text(\`ab\`);
      text(«''»); text(«'😀😀'»); text(«LONG»); text(flag ? 'ab' : «'a'»); text(word || «'n/a'»);
      text(LONG.slice(1)); text(LONG[0] + LONG[1]); text('a'.repeat(2)); text('a'.padEnd(2)); text(\`a\${word}\`);
      (fits: 'ab' | 'cd', mixed: 'ab' | 'c') => { text(fits); text(«mixed»); if (mixed.length === 2) text(mixed); };
    `);
  });

  it('are unknown once they are built up', () => {
    check(`
      () => { let s = ''; for (const c of list) s += c; text(s); };
      () => { let s = 'a'; s += 'b'; text(s); };
      () => { const s = flag ? 'ab' : ''; if (s) text(s); };
      () => { const s = 'a'; text(«s»); };
    `);
  });
});

describe('arrays', () => {
  it('count elements, holes and known spreads', () => {
    check(`
      const ONE = [1] as const;
      pair([1, 2,]); pair([, 1]); pair([[1, 2, 3], []]); pair([...ONE, ...ONE]); pair([...'ab']); pair([...'😀😀']);
      pair(«[]»); pair(«[1, 2, ,]»); pair(«[...ONE]»); pair(«ONE»); pair(«[...[1, 2], 3]»);
      pair([...list]); pair([1, ...list]); pair([1, 2, ...list]); pair(«[1, 2, 3, ...list]»);
      pair([1, ...(flag ? [2] : list)]); pair([...new Set([1, 1, 2])]);
      pair([1, 2, 3].slice(1)); pair([1, 2, 3].filter(Boolean)); pair([1].concat(2)); pair([[1, 2]].flat());
    `);
  });

  it('know the length of a tuple', () => {
    check(`
      (a: [1, 2], b: readonly [1, 2, 3], c: [1, 2?], d: [1, ...2[]], e: [1, 2, 3, ...4[]], f: [1?]) => {
        pair(a); pair(«b»); pair(c); pair(d); pair(«e»); pair(«f»);
      };
      (box: { at: [1, 2, 3] }, get: () => [1]) => { pair(«box.at»); pair(«get()»); };
      <T extends unknown[]>(a: [...T, 1]) => pair(a);
      (a: [1, 2] | [1, 2, 3]) => { if (a.length === 2) pair(a); };
    `);
  });

  it('know the constructors', () => {
    check(`
      pair(new Array(2)); pair(«new Array(3)»); pair(«Array(3)»); pair(new Array(5, 6));
      pair(«new Array()»); pair(new Array(n)); pair(new Array(...list)); pair(new Array(2).fill(0)); pair(Array.of(5, 6));
      (value: any) => pair(new Array(value));
      (Array: new (n: number) => number[]) => pair(new Array(3));
      sized(new Float32Array(2)); sized(«new Float32Array(1 + 2)»); sized(new Uint8Array([5, 6]));
      sized(«new Uint8Array([2])»); sized(«new BigInt64Array(3)»); sized(«new Uint8Array()»); sized(new Uint8Array(list));
      sized(new Uint32Array(new ArrayBuffer(8))); sized(new Uint8Array(new ArrayBuffer(8), 6));
      sized(new Uint8Array(new ArrayBuffer(8), 0, 2)); sized(new Uint8Array(8).subarray(6));
    `);
  });
});

describe('sets and maps', () => {
  it('count distinct keys', () => {
    check(`
      const ONE = 1;
      sized(«new Set()»); sized(«new Set([1, 1])»); sized(«new Set([1, ONE])»); sized(new Set([1, '1']));
      sized(new Set([0, -0, 1])); sized(new Set([NaN, NaN, 1])); sized(new Set([{}, {}])); sized(new Set('aab'));
      sized(new Set([n, 1, 2])); sized(«new Set([n])»); sized(new Set([list, list, 1])); sized(new Set(list));
      sized(new Map([['a', 1], ['b', 1]])); sized(new Map([['a', 1], ['a', 2], ['b', 3]]));
      sized(«new Map([['a', 1]])»); sized(«new Map()»); sized(new Set().add(1).add(2));
    `);
  });
});

describe('a collection in a variable', () => {
  it('is known while it is only read', () => {
    check(`
      () => { const a = [1]; pair(«a»); };
      () => { let a = [1]; pair(«a»); };
      () => { const a = [1]; a.length + a[0]; pair(«a»); };
      () => { const a = [1]; for (const x of a) a.includes(x); pair(«a»); };
      () => { const a = [1]; pair(«[...a]»); };
      () => { const a = new Set([1]); a.has(1); sized(«a»); };
      () => { const a = new Uint8Array(3); a[0] = 1; sized(«a»); };
    `);
  });

  it('is unknown where anything can have changed it', () => {
    check(`
      declare function fill(a: number[]): void;
      () => { const a = [1]; a.unshift(0); pair(a); };
      () => { const a = [1]; a[1] = 2; pair(a); };
      () => { const a = [1]; a.length = 2; pair(a); };
      () => { const a = [1]; a.length++; pair(a); };
      () => { const a = [1]; [a[1]] = list; pair(a); };
      () => { const a = [1]; a['push'](2); pair([...a]); };
      () => { const a = [1]; a.push.apply(a, list); pair(a); };
      () => { const a = [1]; fill(a); pair(a); };
      () => { const a = [1], b = a; b.push(2); pair(a); };
      () => { const a = [1], b = a; a.push(2); pair(b); };
      () => { const a = [1], box = { a }; box.a.push(2); pair(a); };
      () => { const a = [1]; a.sort().push(2); pair(a); };
      () => { const a = [1]; a.forEach((x, i, self) => self.push(x)); pair(a); };
      () => { const a = [1]; (flag ? a : list).push(2); pair(a); };
      () => { const a = [1]; for (const x of list) { if (x) pair(a); a.push(x); } };
      () => { const a = [1]; const use = () => pair(a); a.push(2); use(); };
      () => { const a = [1]; grow(); pair(a); function grow() { a.push(2); } };
      () => { const a = new Map(); a.set(1, 1).set(2, 2); sized(a); };
      () => { const box = { a: [1] }; box.a.push(2); pair(box.a); };
      export const shared = [1];
      export const use = () => pair(shared);
      class Queue { readonly a = [1]; static readonly ALL = [1]; use() { pair(this.a); pair(Queue.ALL); } }
      () => { const a = [1]; pair(«a»); };
    `);
  });
});

describe('a declared size', () => {
  it('is reported only if it cannot overlap', () => {
    check(`
      declare function even(value: Size<string, { multiple: 2 }>): void;
      (a: Size<string, { min: 1 }>, b: Size<string, { max: 2 }>) => { text(a); text(b); even(a); even(b); };
      (a: Size<string, { min: 3 }>, b: Size<string, { max: 1 }>) => { text(«a»); text(«b»); };
      (a: Size<string, { multiple: 3 }>, b: Size<string, 3>) => { text(«a»); even(a); even(«b»); };
      (a: Size<string, { min: 1; max: 5; multiple: 3 }>) => even(«a»);
      (a: Size<string, 3>) => text(a.slice(1));
      (a: Size<number[], 3>) => { a.pop(); pair(a); };
      (a: Size<string, 2> | Size<string, 3>) => text(a);
    `);
  });

  it('does not track push and pop', () => {
    check(`
      const stack: Size<number[], { min: 1; max: 2 }> = [1];
      stack.pop(); stack.push(1, 2, 3); stack.length = 0;
      const either: (Size<string, 2> | Size<string, 4> | '')[] = ['', 'ab', «'abc'», 'abcd'];
    `);
  });
});

describe('the order of changes', () => {
  it('sees a change through each kind of reference', () => {
    check(`
      declare function grow(strings: TemplateStringsArray, a: number[]): void;
      () => { const a = [1]; Object.assign(a, [1, 2]); pair(a); };
      () => { const a = [1]; Array.prototype.push.call(a, 2); pair(a); };
      () => { const a = [1]; grow\`\${a}\`; pair(a); };
      () => { const a = [1]; (a as number[])!.push(2); pair(a); };
      () => { const a = [1]; a?.push(2); pair(a); };
      () => { const a = [1]; for (const each of [a]) each.push(2); pair(a); };
      () => { const a = [1], get = () => a; get().push(2); pair(a); };
      () => { const a = [1]; let b; b = a; b.push(2); pair(a); };
      () => { let b; const a = (b = [1]); b.push(2); pair(a); };
      () => { const a = new Array(0); a[0] = a[1] = 1; pair(a); };
      () => { const a = new Set([1, 2, 3]); a.delete(3); sized(a); };
      () => { const a: [number, number, number] = [1, 2, 3]; a.pop(); pair(a); };
      () => { const [a] = [[1]]; a.push(2); pair(a); };
      (a = [1]) => pair(a);
      () => { const a = [1]; pair(«a»); };
    `);
  });

  it('does not take a tested size for a wrong one', () => {
    check(`
      () => { const a = flag ? [1, 2] : []; if (a.length) pair(a); };
      () => { const a = flag ? list : []; if (a.length === 2) pair(a); };
      (a?: number[]) => { const b = a ?? []; if (b.length !== 2) return; pair(b); };
      (s?: string) => { const t = s ?? ''; if (/^..$/.test(t)) text(t); };
      () => { const a = flag ? [1] : []; pair(«a»); };
    `);
  });
});

describe('JSX text', () => {
  it('is measured once its entities are decoded', () => {
    check({
      'main.tsx': `
        declare function Tag(props: { text: Size<string, 2> }): null;
        <Tag text="a&amp;" />;
        <Tag text="\\n" />;
        <Tag text=«"abc"» />;`,
    });
  });
});
