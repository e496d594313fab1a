// Finds the code that loads modules which no import names: `require(name)`, `import(name)` and `import.meta.glob`.
// The import graph lacks those edges, so such code may close a cycle that the graph does not show.
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { callOf, isRequire } from '../syntax/calls.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { isAccess, lastNameOf, nameOf, textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isVariableUse } from '../syntax/references.js';
import { isUnderTypeof } from '../syntax/truth-tests.js';
import { someNode } from '../syntax/walk.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { deferringHolderOf, topLevelStatementOf } from './deferring-holders.js';
import { mayBeKept } from './erased-imports.js';
import { fileImportedBy, filesLoadedBy, specifierOf } from './import-cycles.js';
import { reaching } from './reachability.js';
import { usesInProgram } from './references.js';
import { sourceFilesOf } from './word-index.js';

/** The members of `require` and of `import.meta` that are known to load nothing. */
const INERT_MEMBERS = new Set(['resolve', 'main', 'cache', 'url', 'dirname', 'filename', 'env', 'hot', 'vitest']);

function isInertUse(loader: ts.Node): boolean {
  const { parent } = withWrappers(loader);
  return isUnderTypeof(loader) || (isAccess(parent) && INERT_MEMBERS.has(lastNameOf(parent) ?? ''));
}

function isKnownLoad({ arguments: [specifier] }: ts.CallExpression): boolean {
  return specifier !== undefined && (ts.isStringLiteralLike(specifier) || endsInJson(specifier));
}

/** `require(dir + '/a.json')` and `require(join(dir, 'a.json'))` load data, which runs no code. */
function endsInJson(specifier: ts.Node | undefined): boolean {
  if (!specifier) return false;
  if (ts.isTemplateExpression(specifier)) return endsInJson(specifier.templateSpans.at(-1)?.literal);
  if (ts.isCallExpression(specifier)) return endsInJson(specifier.arguments.at(-1));
  if (ts.isBinaryExpression(specifier))
    return specifier.operatorToken.kind === ts.SyntaxKind.PlusToken && endsInJson(specifier.right);
  return (ts.isStringLiteralLike(specifier) || ts.isTemplateTail(specifier)) && specifier.text.endsWith('.json');
}

/** Any use of `require` but `require('name')` and the inert ones: `require(name)`, `names.map(require)`. */
function isHiddenRequire(name: ts.MemberName): boolean {
  const { parent } = name;
  if (isAccess(parent) && parent.expression !== name) return lastNameOf(parent.expression) === 'module';
  return isVariableUse(name) && !isInertUse(name) && !(isRequire(parent) && isKnownLoad(parent));
}

/** `createRequire(…)` makes a `require` that is only recognised under that name. */
function makesRenamedRequire(name: ts.MemberName): boolean {
  const call = callOf(isAccess(name.parent) ? name.parent : name);
  return call !== undefined && nameOf(withWrappers(call).parent) !== 'require';
}

/** The text is searched first, since few files have `import(` or `import.meta`. */
function mayUseImportKeyword(file: ts.SourceFile): boolean {
  return /\bimport\s*[(./]/.test(file.text);
}

function dynamicImportsIn(file: ts.SourceFile): ts.CallExpression[] {
  const calls = mayUseImportKeyword(file) ? nodesOf(file, ts.SyntaxKind.CallExpression) : [];
  return calls.filter(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword);
}

/** Calls such as `import.meta.glob(…)`, which a bundler replaces with imports. */
function globsIn(file: ts.SourceFile): ts.CallExpression[] {
  const calls = mayUseImportKeyword(file) ? nodesOf(file, ts.SyntaxKind.CallExpression) : [];
  return calls.filter(({ expression }) => {
    const callee = unwrap(expression);
    const owner = isAccess(callee) ? unwrap(callee.expression) : undefined;
    return owner !== undefined && ts.isMetaProperty(owner) && !isInertUse(owner);
  });
}

/** The expressions that may load any module before they return. */
const immediateLoadsIn = perObject((file: ts.SourceFile): readonly ts.Node[] => {
  const named = (text: string): ts.MemberName[] => (file.text.includes(text) ? identifiersIn(file, file, text) : []);
  return [
    ...named('require').filter(isHiddenRequire),
    ...named('createRequire').filter(makesRenamedRequire),
    ...globsIn(file),
  ];
});

/** `import()` loads later. It holds up the loading of its file only through an `await` at the top level. */
const awaitedLoadsIn = perObject((file: ts.SourceFile): readonly ts.Node[] => {
  const isAwait = (node: ts.Node): boolean => ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword;
  const awaits = (statement: ts.Node): boolean => someNode(statement, isAwait, node => !ts.isFunctionLike(node));
  return dynamicImportsIn(file).length > 0 ? file.statements.filter(awaits) : [];
});

/** Whether a statement imports code of the project that the program has no source for. Styles and data load nothing. */
function importsUnreadCode(project: Project, statement: ts.Statement): boolean {
  const specifier = textOfName(specifierOf(statement));
  if (!specifier?.startsWith('.') || /\.(?:json|s?css|less|svg|png|jpe?g|html|wasm)$|\?/.test(specifier)) return false;
  return fileImportedBy(project, statement)?.isDeclarationFile !== false && mayBeKept(project, statement);
}

const reachesUnknownLoad = oncePerProject(project => {
  const hasUnknownLoad = (file: ts.SourceFile): boolean =>
    !file.isDeclarationFile &&
    (immediateLoadsIn(file).length > 0 ||
      awaitedLoadsIn(file).length > 0 ||
      !dynamicImportsIn(file).every(isKnownLoad) ||
      file.statements.some(statement => importsUnreadCode(project, statement)));
  return reaching(hasUnknownLoad, file => filesLoadedBy(project, file));
});

/** Whether the import graph shows all that a module loads, directly or not. */
export function isLoadingKnown(project: Project, module: ts.SourceFile): boolean {
  return !reachesUnknownLoad(project)(module);
}

/** For each file that may run a hidden load while it loads, where the first such statement starts. */
const loaderPositions = oncePerProject((project): ReadonlyMap<ts.SourceFile, number> => {
  const files = sourceFilesOf(project);
  const statements = files.flatMap(awaitedLoadsIn);
  const holders = new Set<ts.Node>();
  const pending = files.flatMap(immediateLoadsIn);
  for (const node of pending) {
    const statement = topLevelStatementOf(node);
    // A load that no function holds runs where it stands, also if its result is only stored.
    const isEvaluated =
      !ts.findAncestor(node, ts.isFunctionLike) && immediateLoadsIn(node.getSourceFile()).includes(node);
    const holder = isEvaluated ? undefined : deferringHolderOf(project, node, statement);
    if (!holder) statements.push(statement);
    else if (!holders.has(holder)) {
      holders.add(holder);
      for (const use of usesInProgram(project, holder)) pending.push(use);
    }
  }
  const positions = new Map<ts.SourceFile, number>();
  for (const statement of statements) {
    const file = statement.getSourceFile();
    positions.set(file, Math.min(statement.pos, positions.get(file) ?? Infinity));
  }
  return positions;
});

const reachesLoader = oncePerProject(project =>
  reaching(
    (file: ts.SourceFile) => loaderPositions(project).has(file),
    file => filesLoadedBy(project, file),
  ),
);

/** Whether a hidden load may run while a module is loading and has not got past `position`. Any module may run then. */
export function mayLoadAnyModule(project: Project, module: ts.SourceFile, position = module.end): boolean {
  const positions = loaderPositions(project);
  if (positions.size === 0) return false;
  return (positions.get(module) ?? Infinity) < position || filesLoadedBy(project, module).some(reachesLoader(project));
}
