import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isRequire } from '../syntax/calls.js';
import { heritageOf, initializerOf, isAmbient, isAssignment, isStatic } from '../syntax/declarations.js';
import { isExported } from '../syntax/exports.js';
import { addTo } from '../syntax/lists.js';
import { isObjectLiteral } from '../syntax/literals.js';
import { isAccess, nameOf } from '../syntax/names.js';
import { rootOf } from '../syntax/references.js';
import { contains, someNode } from '../syntax/walk.js';
import { isWrapper } from '../syntax/wrappers.js';
import { isCallable, wrapsComponent } from './function-uses.js';
import { importCyclesOf, modulesLoadedBy } from './import-cycles.js';
import { resolveAlias, symbolOf } from './names.js';
import { usesInProgram, usesOf } from './references.js';
import { sourceFilesOf } from './word-index.js';

/** `early`: code above the statement can reach the node. `cycle`: another module can, before this one has run. */
export type TooSoon = 'early' | 'cycle';

/** The holders that are known not to be used before a statement has run, or while a file's import cycle loads. */
const lateHolders = oncePerProject<Set<ts.Node>, ts.Node>(() => new Set());

/**
 * Why a node could run before a statement of a block around it has finished. Given its file in place of a statement,
 * why it could run before every module of the file's import cycle has. Modules outside the cycle wait for all of it.
 */
export function runsTooSoon(project: Project, start: ts.Node, deadline: ts.Node): TooSoon | undefined {
  const [file, cycles, late] = [deadline.getSourceFile(), importCyclesOf(project), lateHolders(project, deadline)];
  const block = deadline === file ? file : deadline.parent;
  const [holders, pending] = [new Set<ts.Node>(), [start]];
  for (const node of pending) {
    const home = node.getSourceFile();
    const statement = ts.findAncestor(node, ({ parent }) => parent === (home === file ? block : home));
    if (!statement) return 'early';
    if (home === file && statement.pos >= deadline.end && !ts.isFunctionDeclaration(statement)) continue;
    // A name of a function can be stored without a call, but the node itself runs wherever it is evaluated.
    const isEvaluated =
      node === start && !ts.findAncestor(node, outer => (outer === block ? 'quit' : isCallable(outer)));
    const holder = isEvaluated ? undefined : holderThatDefers(project, node, statement);
    if (!holder) return home === file && deadline !== file ? 'early' : 'cycle';
    if (late.has(holder) || holders.has(holder)) continue;
    holders.add(holder);
    const isShared = (isExported(holder) || ts.isExportAssignment(holder)) && cycles.isOnCycle(home);
    if (isShared && block !== file) return 'cycle';
    const uses = isShared ? usesInProgram(project, holder) : usesOf(project, holder);
    for (const use of [...uses, ...(isShared ? (usesOfWholeModules(project).get(holder) ?? []) : [])])
      if (use.getSourceFile() === file || cycles.shareCycle(file, use.getSourceFile())) pending.push(use);
  }
  for (const holder of holders) late.add(holder);
  return undefined;
}

/** Whether evaluating a node can call code. Defining a function does not. */
export function runsCode(node: ts.Node): boolean {
  return someNode(
    node,
    inner => ts.isCallLikeExpression(inner) || ts.isAwaitExpression(inner),
    inner => !ts.isFunctionLike(inner),
  );
}

/** The declaration whose name is the only way to run a node, if its statement merely stores it. */
function holderThatDefers(project: Project, node: ts.Node, statement: ts.Node): ts.Node | undefined {
  let outermost = node;
  for (let outer = node; outer !== statement.parent; outer = outer.parent) if (isCallable(outer)) outermost = outer;
  if (ts.isClassLike(outermost) && !onlyDefines(outermost, node)) return undefined;
  if (outermost === statement) return statement;
  if (ts.isSetAccessor(outermost)) return undefined;
  if (ts.isObjectLiteralElementLike(outermost) && outermost.name && contains(outermost.name, node)) return undefined;
  let value = outermost;
  while (stores(value.parent, value)) value = value.parent;
  const { parent } = value;
  if (ts.isExportAssignment(parent)) return parent;
  if (ts.isVariableDeclaration(parent))
    return parent.parent.parent === statement && nameOf(parent) ? parent : undefined;
  return ts.isExpressionStatement(statement) ? tableTaking(project, value, statement.expression) : undefined;
}

/** `table`, for either end of `table.key = value`. One that came from elsewhere may be in the hands of running code. */
function tableTaking(project: Project, value: ts.Node, store: ts.Expression): ts.Node | undefined {
  if (!isAssignment(store) || store.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const root = isAccess(store.left) ? rootOf(store.left) : undefined;
  const table =
    root && (value === store.right || value === root) ? symbolOf(project, root)?.valueDeclaration : undefined;
  if (table?.getSourceFile() !== store.getSourceFile() || isAmbient(table)) return undefined;
  const made = initializerOf(table);
  return (made ? isObjectLiteral(made) || isCallable(made) || wrapsComponent(made) : isCallable(table))
    ? table
    : undefined;
}

function stores(outer: ts.Node, value: ts.Node): boolean {
  return (
    isWrapper(outer) ||
    ts.isObjectLiteralExpression(outer) ||
    ts.isArrayLiteralExpression(outer) ||
    (initializerOf(outer) === value && ts.isObjectLiteralElementLike(outer)) ||
    (wrapsComponent(outer) && outer.expression !== value)
  );
}

/** Whether defining a class leaves the node unrun. A decorator or a static initialiser is handed the class. */
function onlyDefines(owner: ts.ClassLikeDeclaration, node: ts.Node): boolean {
  const [base] = heritageOf(owner, ts.SyntaxKind.ExtendsKeyword);
  if (base && contains(base, node) && base.expression !== node) return false;
  const isDecorated = (part: ts.Node): boolean => ts.canHaveDecorators(part) && ts.getDecorators(part) !== undefined;
  const runsAtOnce = (member: ts.ClassElement): boolean =>
    isDecorated(member) ||
    (member.name !== undefined && contains(member.name, node)) ||
    ts.isClassStaticBlockDeclaration(member) ||
    (ts.isSetAccessor(member) && isStatic(member)) ||
    (ts.isPropertyDeclaration(member) &&
      isStatic(member) &&
      ((contains(member, node) && !ts.isFunctionLike(member.initializer)) || /\bthis\b/.test(member.getText())));
  const namesItself = (member: ts.ClassElement): boolean =>
    isStatic(member) && runsCode(member) && member.getText().includes(owner.name?.text ?? '');
  return !isDecorated(owner) && !owner.members.some(member => runsAtOnce(member) || namesItself(member));
}

/** For each export on an import cycle, where its module is used as a whole: `Object.assign(target, methods)`. */
const usesOfWholeModules = oncePerProject(project => {
  const { checker } = project;
  const byExport = new Map<ts.Node, ts.Node[]>();
  const onCycles = sourceFilesOf(project).filter(file => importCyclesOf(project).isOnCycle(file));
  for (const { node, file } of onCycles.flatMap(importer => modulesLoadedBy(project, importer))) {
    const whole = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node;
    const named =
      whole && (ts.isNamespaceImport(whole) || ts.isImportEqualsDeclaration(whole)) ? usesOf(project, whole) : [];
    const uses = isRequire(node) ? [node] : named.filter(use => !ts.isPropertyAccessExpression(use.parent));
    const module = uses.length > 0 ? checker.getSymbolAtLocation(file) : undefined;
    for (const exported of module ? checker.getExportsOfModule(module) : [])
      for (const declaration of resolveAlias(project, exported)?.declarations ?? [])
        for (const use of uses) addTo(byExport, declaration, use);
  }
  return byExport;
});
