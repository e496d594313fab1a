// Tells where a written type is also a value at run time, as it is under `emitDecoratorMetadata`.
import ts from 'typescript';
import type { Project } from '../../../project/project.js';

function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}

/** Whether the compiler emits the written type of a field, a parameter or a method's result. */
export function hasMetadata({ program }: Project, declaration: ts.Node): boolean {
  if (!program.getCompilerOptions().emitDecoratorMetadata) return false;
  const member = ts.isParameter(declaration) ? declaration.parent : declaration;
  if (!ts.isClassElement(member) || !ts.isClassLike(member.parent)) return false;
  if (ts.isAccessor(member)) return member.parent.members.some(other => ts.isAccessor(other) && isDecorated(other));
  if (ts.isConstructorDeclaration(member) && isDecorated(member.parent)) return true;
  return isDecorated(member) || (ts.isFunctionLike(member) && member.parameters.some(isDecorated));
}
