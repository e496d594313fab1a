import fs from 'node:fs';
import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { nodeMapByRange } from '../../src/rules/host-nodes.js';
import { walk } from '../../src/syntax/walk.js';
import { ROOT } from '../support/program.js';

const ODD_SYNTAX = `import d, { a, type b as c } from 'm'
import * as all from 'm'
export { a as e }
export default (a)
export const x: number = 1, [y, , z = 2]: number[] = [], { p, q: r = 3, ...rest }: any = {}
export enum E { A, B = 1 << 1, 'c' = A | B }
export namespace N { export let v }
@sealed export class A<T> extends B<T> implements I {
  @observed field?: T
  static #own = 1
  constructor(@inject() private readonly one: string, two = 2, ...more: number[]) { super() }
  @bound get [a.b](): number { return (this as any)!.c?.d?.[0]?.() }
  async *method<U>(this: A<T>, u?: U) { yield await u }
}
export @sealed class C {}
interface I { m(a: 1 | -1): void; readonly p?: (string)[] }
label: for (const k in { a, b() {}, [c]: 1, ...d }) if (k) continue label; else (k, k)
for (let i = 0; i < 1; i++) switch (i) { case (1): default: }
try { tag\`a\${1}b\`; \`plain\` } catch ({ message }) { new Error }
;({ a = 1, b: [c] } = d)
const view = <a.b c="d" e={(1)} {...f}>text {g}<></></a.b>, f = async x => (x satisfies 1)
`;

const SOURCES = ['src/rules/create-rule.ts', 'src/project/cache.ts', 'src/programs/program.ts'];

/** The kinds of node at which rules report and edit. */
const isPlaced = node =>
  (ts.isExpression(node) && !ts.isOmittedExpression(node)) ||
  ts.isStatement(node) ||
  ts.isBlock(node) ||
  ts.isTypeNode(node) ||
  ts.isClassElement(node) ||
  ts.isObjectLiteralElementLike(node) ||
  ts.isEnumMember(node) ||
  ts.isParameter(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isImportSpecifier(node) ||
  ts.isCaseOrDefaultClause(node) ||
  ts.isJsxAttribute(node);

it.each([['odd.tsx', ODD_SYNTAX], ...SOURCES.map(name => [name, fs.readFileSync(path.join(ROOT, name), 'utf8')])])(
  "finds the nodes that typescript-eslint's map has in %s",
  (filePath, text) => {
    const { ast, services, visitorKeys } = parser.parseForESLint(text, { filePath });
    const link = (node, parent) => {
      node.parent = parent;
      for (const child of visitorKeys[node.type].flatMap(key => node[key] ?? [])) if (child) link(child, node);
    };
    link(ast, undefined);
    const file = services.esTreeNodeToTSNodeMap.get(ast);
    const byRange = nodeMapByRange({ ast, visitorKeys }, file);
    const show = node => node && `${(node.type === 'ChainExpression' ? node.expression : node).type} ${node.range}`;
    const differences = [];
    let count = 0;
    walk(file, node => {
      if (!isPlaced(node) || !services.tsNodeToESTreeNodeMap.has(node)) return;
      count++;
      const expected = show(services.tsNodeToESTreeNodeMap.get(node));
      const found = show(byRange.get(node));
      if (found !== expected)
        differences.push(`${ts.SyntaxKind[node.kind]} ${node.getText()}: ${found}, not ${expected}`);
    });
    expect(count).toBeGreaterThan(100);
    expect(differences).toEqual([]);
  },
);
