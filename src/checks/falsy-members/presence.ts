import ts from 'typescript';
import { enumerationAt, literalIn } from '../../constants/enumerations.js';
import { oncePerProject } from '../../project/cache.js';
import { NO_PREFILTER } from '../../project/project.js';
import { filesOutsidePlatform } from '../../symbols/origins.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isImmutableLiteral } from '../../syntax/literals.js';
import { perObject } from '../../syntax/node-cache.js';
import { falsyMemberOf } from './falsy-member.js';

/** What may be an enum: a `const` object is one only if it is immutable or has `@enum`. */
const candidatesIn = perObject((file: ts.SourceFile): readonly ts.Node[] => {
  const hasTag = file.text.includes('@enum');
  const hasObjects = !file.isDeclarationFile && (hasTag || /\bas const\b|<const>|\bfreeze\b|\{const\}/.test(file.text));
  const literals = hasObjects
    ? nodesOf(file, ts.SyntaxKind.VariableDeclaration).flatMap(variable => literalIn(variable) ?? [])
    : [];
  return [
    ...(/\benum\s+[^\s{]+\s*[{/]/.test(file.text) ? nodesOf(file, ts.SyntaxKind.EnumDeclaration) : []),
    ...literals.filter(literal => hasTag || isImmutableLiteral(literal)),
  ];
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
