// The parts of the proof that ask whether a name exists at run time, where and when a fix would read it.
import ts from 'typescript';
import { equalityOf } from '../../constants/operators.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isCertainlyKept } from '../../symbols/erased-imports.js';
import { isCallable } from '../../symbols/function-uses.js';
import { localSymbolOf, staticSymbolOf } from '../../symbols/names.js';
import { providerOf } from '../../symbols/origins.js';
import { isAmbient } from '../../syntax/declarations.js';
import { addTo } from '../../syntax/lists.js';
import { isAccess, isNullish, nameOf, type Access } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { identifiersIn, isVariableUse } from '../../syntax/references.js';
import { importOf } from '../../syntax/statements.js';
import { isCondition, isUnderTypeof } from '../../syntax/truth-tests.js';
import { contains } from '../../syntax/walk.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { conditionsAt, type Assertion, type Condition } from '../../values/guards/conditions.js';
import type { Change } from './change.js';

/** A lazy or existing cache reads its enum no sooner than the file does today. */
export function readsAnew({ cache }: Change): boolean {
  return !cache || cache.form === 'eager';
}

/** What has to exist for a constant to: its enum, object or class, or else itself. */
function containerOf(target: ts.Declaration): ts.Node {
  const isContainer = (node: ts.Node): boolean =>
    ts.isEnumDeclaration(node) || ts.isVariableDeclaration(node) || ts.isClassDeclaration(node);
  return ts.findAncestor(target, isContainer) ?? target;
}

/** What a file reads through a name, by declaration: `host`, `host.Mode` and `host.Mode.On`. */
const readsThrough = oncePerProject((project, binding: ts.Declaration) =>
  perObject((file: ts.SourceFile) => {
    const reads = new Map<ts.Node, ts.Expression[]>();
    for (const name of identifiersIn(file, file, nameOf(binding) ?? '').filter(isVariableUse)) {
      if (ts.isExportSpecifier(name.parent) || !localSymbolOf(project, name)?.declarations?.includes(binding)) continue;
      addTo(reads, binding, name);
      for (let read: ts.Expression | undefined = name; read; read = accessOn(read))
        for (const declaration of staticSymbolOf(project, read)?.declarations ?? []) addTo(reads, declaration, read);
    }
    return reads;
  }),
);

function accessOn(object: ts.Node): Access | undefined {
  const outer = withWrappers(object);
  return isAccess(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** Whether a read tests for existence. The truth of a member's value says nothing about that. */
function asksIfPresent(read: ts.Expression, isConstant: boolean): boolean {
  const outer = withWrappers(read);
  const { parent } = outer;
  if (isUnderTypeof(read) || accessOn(read)?.questionDotToken) return true;
  if (!ts.isBinaryExpression(parent)) return !isConstant && isCondition(read);
  const operator = parent.operatorToken.kind;
  if (operator === ts.SyntaxKind.InKeyword) return parent.right === outer && ts.isStringLiteralLike(parent.left);
  if (equalityOf(operator) !== undefined) return isNullish(parent.left) || isNullish(parent.right);
  const isFallback = operator === ts.SyntaxKind.QuestionQuestionToken || operator === ts.SyntaxKind.BarBarToken;
  if (isFallback) return parent.left === outer || isCondition(read);
  return !isConstant && isCondition(read);
}

/** The declarations that a file reaches through a name and tests the existence of. */
const testedThrough = oncePerProject((project, binding: ts.Declaration) =>
  perObject((file: ts.SourceFile): ts.Node[] => {
    const isTested = (declaration: ts.Node, reads: readonly ts.Expression[]): boolean =>
      reads.some(read => asksIfPresent(read, ts.isEnumMember(declaration)));
    return [...readsThrough(project, binding)(file)].flatMap(([node, reads]) => (isTested(node, reads) ? node : []));
  }),
);

/** Whether the file doubts that a name from outside it exists. A test for the enum's own members does not count. */
export function isTestedFor(project: Project, { at, target, binding }: Change): boolean {
  const file = at.getSourceFile();
  if (target.getSourceFile() === file && !isAmbient(target)) return false;
  const isOnPath = (tested: ts.Node): boolean =>
    tested === binding || ts.findAncestor(target, node => node === tested) !== undefined;
  return testedThrough(project, binding)(file).some(isOnPath);
}

/** Whether only a declaration vouches for the name. `import defer` leaves its module unrun until then. */
export function mayNotExist(project: Project, change: Change): boolean {
  const { at, target, binding, cache } = change;
  const file = at.getSourceFile();
  const isDeferred = ts.isNamespaceImport(binding) && binding.parent.getFirstToken()?.getText() === 'defer';
  if (!readsAnew(change) || !(isAmbient(target) || isDeferred)) return false;
  if (cache || isDeferred) return true;
  const reads = readsThrough(project, binding)(file).get(containerOf(target)) ?? [];
  // A package's typings are taken at their word once the file relies on them. The project's own may be for one host only.
  const isPackaged = importOf(binding) !== undefined && providerOf(project, target) !== 'own';
  return !reads.some(read => isPackaged || runsWheneverDoes(project, read, at));
}

/** Whether a read is made on every path that has the node: a missing name would have thrown there. */
function runsWheneverDoes(project: Project, read: ts.Node, at: ts.Node): boolean {
  const maySkip = (node: ts.Node): boolean =>
    isCallable(node) || ts.isBlock(node) || ts.isIterationStatement(node, false);
  if (ts.findAncestor(read, node => (contains(node, at) ? 'quit' : maySkip(node)))) return false;
  const held = conditionsAt(project, at);
  const holds = (condition: Condition | Assertion): boolean =>
    held.some(
      own =>
        own.test === condition.test &&
        (own.kind !== 'test' || condition.kind !== 'test' || own.truth === condition.truth),
    );
  return conditionsAt(project, read).every(holds);
}

export function loadsErasedImport(project: Project, { binding, cache }: Change): boolean {
  const source = cache ? undefined : importOf(binding);
  if (!source || !(ts.isImportDeclaration(source) || ts.isImportEqualsDeclaration(source))) return false;
  return !isCertainlyKept(project, source);
}
