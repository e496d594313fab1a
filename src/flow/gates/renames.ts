import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { heritageOf } from '../../syntax/declarations.js';
import { addTo } from '../../syntax/lists.js';
import { isAccess, keyOfBinding, lastNameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { unwrap } from '../../syntax/wrappers.js';
import { nodesOf } from '../file-nodes.js';

/*
 * Which names may stand for which, going by the text alone: after `import { a as b }` and `const c = b`, `c` may be
 * `a`. Scopes are ignored, so the answer can only be too wide.
 */

type Renames = Map<string, string[]>;

const { SyntaxKind } = ts;

function add(renames: Renames, name: ts.Node | string | undefined, source: string | undefined): void {
  const text =
    typeof name === 'string' ? name : name?.kind === SyntaxKind.Identifier ? (name as ts.Identifier).text : undefined;
  if (text === undefined || source === undefined || text === source) return;
  addTo(renames, text, source);
}

/** The name of what an initialiser passes on: a function, perhaps bound, a property, or the function whose result it is. */
function sourceNameOf(initializer: ts.Expression | undefined): string | undefined {
  const value = initializer && unwrap(initializer);
  if (value?.kind !== SyntaxKind.CallExpression) return value && lastNameOf(value);
  const callee = (value as ts.CallExpression).expression;
  const name = lastNameOf(callee);
  return name === 'bind' && isAccess(callee) ? lastNameOf(callee.expression) : name === 'require' ? 'default' : name;
}

function addDeclaration(
  renames: Renames,
  node: ts.VariableDeclaration | ts.BindingElement | ts.ClassLikeDeclaration,
): void {
  if (node.kind === SyntaxKind.VariableDeclaration) add(renames, node.name, sourceNameOf(node.initializer));
  else if (node.kind === SyntaxKind.BindingElement) add(renames, node.name, keyOfBinding(node));
  else add(renames, node.name, sourceNameOf(heritageOf(node, SyntaxKind.ExtendsKeyword)[0]?.expression));
}

function addSpecifiers(renames: Renames, list: ts.NamedImportBindings | ts.NamedExportBindings | undefined): void {
  if (!list || !('elements' in list)) return;
  for (const { name, propertyName } of list.elements) if (propertyName) add(renames, name.text, propertyName.text);
}

function addStatement(renames: Renames, statement: ts.Node): void {
  switch (statement.kind) {
    case SyntaxKind.ImportDeclaration: {
      const clause = (statement as ts.ImportDeclaration).importClause;
      add(renames, clause?.name, 'default');
      addSpecifiers(renames, clause?.namedBindings);
      break;
    }
    case SyntaxKind.ExportDeclaration:
      addSpecifiers(renames, (statement as ts.ExportDeclaration).exportClause);
      break;
    case SyntaxKind.VariableStatement:
      for (const declaration of (statement as ts.VariableStatement).declarationList.declarations)
        addDeclaration(renames, declaration);
      break;
    case SyntaxKind.ClassDeclaration:
      addDeclaration(renames, statement as ts.ClassDeclaration);
      break;
    default:
  }
}

/** What a file's top level renames, and so may export under another name. An edit rereads that file alone. */
const topLevelRenames = perObject((file: ts.SourceFile): Renames => {
  const renames: Renames = new Map();
  for (const statement of file.statements) addStatement(renames, statement);
  return renames;
});

const renamesInProject = oncePerProject(({ program }): Renames => {
  const all: Renames = new Map();
  for (const file of program.getSourceFiles()) {
    if (program.isSourceFileDefaultLibrary(file)) continue;
    for (const [name, sources] of topLevelRenames(file))
      for (const source of sources) if (!all.get(name)?.includes(source)) add(all, name, source);
  }
  return all;
});

const localRenames = perObject((file: ts.SourceFile): Renames => {
  const renames: Renames = new Map();
  const kinds = [SyntaxKind.VariableDeclaration, SyntaxKind.BindingElement, SyntaxKind.ClassDeclaration] as const;
  for (const kind of kinds) for (const node of nodesOf(file, kind)) addDeclaration(renames, node);
  return renames;
});

/** A variable's name, and all that it may stand for. `default` is among them if it may be a default import. */
export function namesBehind(project: Project, file: ts.SourceFile, name: string): readonly string[] {
  const [local, shared] = [localRenames(file), renamesInProject(project)];
  if (!local.has(name) && !shared.has(name)) return [name];
  const names = new Set([name]);
  for (const known of names) {
    for (const source of local.get(known) ?? []) names.add(source);
    for (const source of shared.get(known) ?? []) names.add(source);
  }
  return [...names];
}
