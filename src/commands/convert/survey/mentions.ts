// Finds every name that may stand for an enum, or for a module that exports one, by its spelling alone.
import ts from 'typescript';
import { initializerOf } from '../../../syntax/declarations.js';
import { addTo, closureOf } from '../../../syntax/lists.js';
import { lastNameOf, nameOf, textOfName } from '../../../syntax/names.js';
import { walk } from '../../../syntax/walk.js';
import { unwrap } from '../../../syntax/wrappers.js';

/** An identifier, or the key in `kinds['Level']`. */
export type Mention = ts.Identifier | ts.StringLiteralLike;

/** Whether a declaration names a whole module, or something that may have had any name where it came from. */
function namesAnything(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node)) return node.initializer !== undefined && loadsModule(node.initializer);
  return (
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isNamespaceExport(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isModuleDeclaration(node)
  );
}

function loadsModule(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isAwaitExpression(node)) return loadsModule(node.expression);
  if (!ts.isCallExpression(node)) return false;
  return node.expression.kind === ts.SyntaxKind.ImportKeyword || lastNameOf(node.expression) === 'require';
}

/** `Level` for `import { Level as L }`, `const { Level: L } = kinds` and `const L = kinds.Level`. */
function oldNameIn(node: ts.Node): string | undefined {
  if (ts.isImportOrExportSpecifier(node) || ts.isBindingElement(node)) return textOfName(node.propertyName);
  const initializer =
    ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) ? initializerOf(node) : undefined;
  return initializer && lastNameOf(unwrap(initializer));
}

/** The names of some enums, and all other names that the files give to them or to a module. */
export function spellingsOf(names: readonly string[], files: readonly ts.SourceFile[]): Set<string> {
  const start = new Set([...names, 'default']);
  const newNames = new Map<string, string[]>();
  for (const file of files) {
    walk(file, node => {
      const isOpen = namesAnything(node);
      const oldName = oldNameIn(node);
      const name = isOpen || oldName !== undefined ? nameOf(node) : undefined;
      if (name === undefined) return;
      if (isOpen) start.add(name);
      if (oldName !== undefined) addTo(newNames, oldName, name);
    });
  }
  return new Set(closureOf(start, name => newNames.get(name) ?? []));
}

export function mentionsIn(file: ts.SourceFile, spellings: ReadonlySet<string>): Mention[] {
  const mentions: Mention[] = [];
  walk(file, node => {
    const isName = ts.isIdentifier(node) || (ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent));
    if (isName && spellings.has(node.text)) mentions.push(node);
  });
  return mentions;
}
