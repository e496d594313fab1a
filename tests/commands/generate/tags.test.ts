import { expect, it } from 'vitest';
import { lint } from '../../support/lint.js';

const LINES = [
  ['export const read = (raw: string) => raw, write = read; type Shape = { k: 1 } | { k: 2 };'],
  ['/** @JsonAdapter(read, encode=write) */ enum A { X }'],
  ['/** @JsonAdapter(read) */ interface B { /** @JsonAdapter(value=read, encode=String) */ a: string }'],
  ['/** @SerializedName("data.user") */ interface C { /** @JsonIgnore */ a?: 1; /** @JsonIgnore @default 1 */ b: 1 }'],
  ['interface D extends C { /** @JsonIgnore */ b: 1 } class E { constructor(/** @JsonIgnore */ public a?: 1) {} }'],
  ['interface F<V> { /** @SkipUnknown */ a?: readonly Shape[] | null; /** @SkipUnknown */ b: V[] }'],
  ['/** @SkipUnknown */ type G = Array<Shape>;'],
  ['/** @JsonAdapter(read) */ class V {} /** @SerializedName("data") */ class W {}'],
  ['/** @format @pattern ( @multipleOf many */ function h() {}'],
  ['/** @JsonAdapter(read, encode=gone) */ interface I {}', 'cannot find `gone`'],
  ['/** @JsonAdapter(read, encode="write") */ interface J {}', "needs a function's name"],
  ['/** @JsonAdapter(encode=write) */ interface K {}', "needs a function's name"],
  ['/** @JsonAdapter(read) */ function l() {}', 'type aliases, enums, interfaces and classes'],
  ['/** @SerializedName("m") */ enum M { X }', 'enum members, interfaces and classes'],
  ['interface N { /** @JsonIgnore */ a: 1 }', 'optional or have a @default'],
  ['/** @JsonIgnore */ interface O {}', 'it applies to properties'],
  ['function p(/** @JsonIgnore */ a?: 1) {}', 'it applies to properties'],
  ['interface Q { /** @SkipUnknown */ a: Shape }', 'an array of a discriminated union'],
  ['interface R { /** @SkipUnknown */ a: string[] }', 'an array of a discriminated union'],
  ['interface S { /** @SkipUnknown */ a: { n: number; b: boolean }[] }', 'an array of a discriminated union'],
  ['/** @SkipUnknown */ const t: Shape[] = [];', 'an array of a discriminated union'],
  ['interface U { /** @JsonIgnor */ a?: 1 }', '@JsonIgnore'],
];

it("valid-annotation takes the command's tags where they work, and reports them elsewhere", () => {
  const reports = lint({ 'a.ts': LINES.map(([code]) => code).join('\n') }, { rules: { 'valid-annotation': 'error' } });
  expect(reports['a.ts'].map(({ line, message }) => [line, message])).toEqual(
    LINES.flatMap(([, problem], index) => (problem ? [[index + 1, expect.stringContaining(problem)]] : [])),
  );
});
