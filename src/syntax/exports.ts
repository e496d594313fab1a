import ts from 'typescript';
import { hasModifier, isAssignment } from './declarations.js';
import { isAccess, lastNameOf, nameOf } from './names.js';
import { perObject } from './node-cache.js';
import { dottedNameOf, identifiersIn, scopeOf } from './references.js';

/* Whether other files can name a declaration. */

export function isExported(declaration: ts.Node): boolean {
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return true;
  const file = declaration.getSourceFile();
  return scopeOf(declaration) === file && namesInExports(file).has(nameOf(declaration));
}

const namesInExports = perObject((file: ts.SourceFile): ReadonlySet<string | undefined> => {
  const names = file.statements.flatMap(statement => {
    if (ts.isExportAssignment(statement)) return ts.isIdentifier(statement.expression) ? statement.expression.text : [];
    if (!ts.isExportDeclaration(statement) || statement.moduleSpecifier) return [];
    const clause = statement.exportClause;
    return clause && ts.isNamedExports(clause)
      ? clause.elements.map(item => (item.propertyName ?? item.name).text)
      : [];
  });
  return new Set(names);
});

const assignsModuleExports = perObject((file: ts.SourceFile): boolean => {
  const isOfModule = ({ parent }: ts.Node): boolean => isAccess(parent) && dottedNameOf(parent) === 'module.exports';
  return file.text.includes('exports') && identifiersIn(file, file, 'module').some(isOfModule);
});

/** The top level of a script is global, and a CommonJS module exports by assignments that can stand anywhere. */
export function isInScript(declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return scopeOf(declaration) === file && (!ts.isExternalModule(file) || assignsModuleExports(file));
}

/** `A` in `module.exports = { A }`. */
export function isCommonJsExport(declaration: ts.Node): boolean {
  if (!ts.isShorthandPropertyAssignment(declaration)) return false;
  const assignment = declaration.parent.parent;
  return isAssignment(assignment) && lastNameOf(assignment.left) === 'exports';
}
