import ts from 'typescript';
import { enumerationAt, holderOfLiteral } from '../../constants/enumerations.js';
import { oncePerProject } from '../../project/cache.js';
import { NO_PREFILTER } from '../../project/project.js';
import { literalIn } from '../../symbols/enum-object.js';
import { filesOutsidePlatform } from '../../symbols/origins.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isImmutableLiteral } from '../../syntax/literals.js';
import { perObject } from '../../syntax/node-cache.js';
import { isJavaScript } from '../../syntax/wrappers.js';
import { falsyMemberOf } from './falsy-member.js';

/* Whether a program has any enum with a falsy member. If it has none, no test needs its type. */

/** Whether a node is a native enum, or an object literal that is immutable or has `@enum`. */
export function mayBeEnum(node: ts.Node): boolean {
  if (!ts.isObjectLiteralExpression(node)) return ts.isEnumDeclaration(node);
  if (isImmutableLiteral(node)) return true;
  const holder = isJavaScript(node) ? holderOfLiteral(node) : undefined;
  return holder !== undefined && ts.getJSDocEnumTag(holder) !== undefined;
}

/** These only skip files. A comment may stand wherever white space does, and starts with `/`. */
const FIXED_OBJECT = /\bas(?:\s+const\b|\s*\/)|[<{]\s*const\s*[>}]|\bfreeze\b|@enum/;
const NATIVE_ENUM = /\benum(?:\s+[^\s{]+\s*[{/]|\s*\/)/;

const candidatesIn = perObject((file: ts.SourceFile): readonly ts.Node[] => {
  const hasObjects = !file.isDeclarationFile && FIXED_OBJECT.test(file.text);
  const variables = hasObjects ? nodesOf(file, ts.SyntaxKind.VariableDeclaration) : [];
  const literals = variables.flatMap(variable => literalIn(variable) ?? []).filter(mayBeEnum);
  return [...(NATIVE_ENUM.test(file.text) ? nodesOf(file, ts.SyntaxKind.EnumDeclaration) : []), ...literals];
});

/** Whether a program has an enum with a falsy member. Plain JavaScript rarely has, and its types are dear. */
export const hasFalsyMembers = oncePerProject((project): boolean => {
  const hasOne = (node: ts.Node): boolean => {
    const enumeration = enumerationAt(project, node);
    return enumeration !== undefined && falsyMemberOf(project, enumeration) !== undefined;
  };
  return (
    project.prefilter === NO_PREFILTER || filesOutsidePlatform(project).some(file => candidatesIn(file).some(hasOne))
  );
});
