import ts from 'typescript';
import { lastNameOf } from './names.js';

/* What a Vue component's compiler does to its script, which TypeScript does not see. */

/** Vue moves the arguments of its macros out of `<script setup>`, where they cannot see its constants. */
export function isInCompilerMacro(node: ts.Node): boolean {
  const isMacro = (outer: ts.Node): boolean =>
    ts.isCallExpression(outer) &&
    /^(?:withDefaults|define(?:Props|Emits|Model|Options))$/.test(lastNameOf(outer.expression) ?? '');
  const isProps = (outer: ts.Node): boolean =>
    ts.isVariableDeclaration(outer) && outer.initializer !== undefined && isMacro(outer.initializer);
  return ts.findAncestor(node, outer => isMacro(outer) || isProps(outer)) !== undefined;
}

/** The template of a Vue component can change the script's outer variables, and the compiler does not see it. */
export function isOpenToTemplate(declaration: ts.Node): boolean {
  return declaration.getSourceFile().fileName.endsWith('.vue') && !ts.findAncestor(declaration, ts.isFunctionLike);
}
