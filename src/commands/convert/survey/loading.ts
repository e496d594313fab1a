// Tells whether a value that the compiler wrote in place can be read at run time instead, and its module be loaded.
import ts from 'typescript';
import type { Change } from '../../../edits/proof/change.js';
import { mayRunElsewhere } from '../../../edits/proof/elsewhere.js';
import { isAboveDeclaration, readsUnloadedModule, whyUnready } from '../../../edits/proof/readiness.js';
import { crossesDirective, mayBeIncomplete, mayBeMockedAway } from '../../../edits/proof/routes.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { importedNamesOf, isCertainlyKept, isReadAtRunTime, mayBeKept } from '../../../symbols/erased-imports.js';
import { fileImportedBy, filesLoadedBy, importCyclesOf, specifierOf } from '../../../symbols/import-cycles.js';
import { isUsedByMock } from '../../../symbols/mocks.js';
import { localSymbolOf, resolveAlias, symbolOf } from '../../../symbols/names.js';
import { globalNameOf } from '../../../symbols/origins.js';
import { usesOf } from '../../../symbols/references.js';
import { isRequire } from '../../../syntax/calls.js';
import { isAmbient, isAssignment, isStatic } from '../../../syntax/declarations.js';
import { closureOf } from '../../../syntax/lists.js';
import { rootOf } from '../../../syntax/references.js';
import { importOf } from '../../../syntax/statements.js';
import { someNode } from '../../../syntax/walk.js';

const HARMLESS_CALL = /^(?:Map|Set|WeakMap|WeakSet|RegExp|Symbol|Object\.freeze|Math\.\w+|(?:Uint|Int|Float)\d+Array)$/;

/** Whether loading a file does nothing but define things. */
const onlyDefines = oncePerProject((project, file: ts.SourceFile): boolean => {
  const acts = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node) || ts.isNewExpression(node))
      return !HARMLESS_CALL.test(globalNameOf(project, node.expression) ?? '');
    if (ts.isExpressionStatement(node)) return !ts.isStringLiteral(node.expression);
    if (specifierOf(node)) return mayBeKept(project, node) && fileImportedBy(project, node) === undefined;
    return (
      ts.isCallLikeExpression(node) || ts.isAwaitExpression(node) || ts.isThrowStatement(node) || isAssignment(node)
    );
  };
  const runsNow = (node: ts.Node): boolean =>
    !ts.isFunctionLike(node) && !(ts.isPropertyDeclaration(node) && !isStatic(node));
  const hasDecorators = file.text.includes('@') && someNode(file, ts.isDecorator);
  return !file.isDeclarationFile && !hasDecorators && !someNode(file, acts, runsNow);
});

const isLoadedQuietly = oncePerProject((project, module: ts.SourceFile): boolean =>
  closureOf([module], file => filesLoadedBy(project, file)).every(
    file => onlyDefines(project, file) && !importCyclesOf(project).isOnCycle(file),
  ),
);

/** The compiler writes the values in an enum's initialisers in place too, so those keep no import. */
function isKeptToday(project: Project, statement: ts.Node): boolean {
  if (ts.isExportDeclaration(statement)) return !statement.isTypeOnly && exportsValue(project, statement);
  if (!ts.isImportDeclaration(statement) && !ts.isImportEqualsDeclaration(statement)) return false;
  if (!isCertainlyKept(project, statement)) return false;
  const names = importedNamesOf(statement);
  const isRead = ({ parent }: ts.Identifier): boolean =>
    isReadAtRunTime(project, parent) && usesOf(project, parent).some(use => !ts.findAncestor(use, ts.isEnumMember));
  return names.length === 0 || project.program.getCompilerOptions().verbatimModuleSyntax === true || names.some(isRead);
}

function exportsValue(project: Project, { exportClause }: ts.ExportDeclaration): boolean {
  if (!exportClause || !ts.isNamedExports(exportClause)) return true;
  const { Class, Function, RegularEnum, Variable } = ts.SymbolFlags;
  const isValue = ({ name }: ts.ExportSpecifier): boolean =>
    ((resolveAlias(project, project.checker.getSymbolAtLocation(name))?.flags ?? 0) &
      (Class | Function | RegularEnum | Variable)) !==
    0;
  return exportClause.elements.some(element => !element.isTypeOnly && isValue(element));
}

/** Whether an import or re-export that may be erased today can stay in the output, with no change in what happens. */
const canBeKept = oncePerProject((project, statement: ts.Node): boolean => {
  if (isRequire(statement) || isKeptToday(project, statement)) return true;
  const module = fileImportedBy(project, statement);
  if (!module) return false;
  const loadsItFirst = (other: ts.Node): boolean =>
    other.pos < statement.pos && fileImportedBy(project, other) === module && isKeptToday(project, other);
  return isLoadedQuietly(project, module) || statement.getSourceFile().statements.some(loadsItFirst);
});

const NEW_LOAD = 'an import that is erased today would load a module that runs code or is on an import cycle';

/** For the export of a `const enum` that another module declares. The words complete "because". */
export function obstacleToLoading(
  project: Project,
  exported: ts.ExportSpecifier | ts.ExportAssignment,
): string | undefined {
  if (ts.isTypeOnlyImportOrExportDeclaration(exported)) return undefined;
  const source = sourceOf(project, exported);
  return source && !canBeKept(project, source) ? NEW_LOAD : undefined;
}

function sourceOf(project: Project, exported: ts.ExportSpecifier | ts.ExportAssignment): ts.Node | undefined {
  if (ts.isExportSpecifier(exported) && exported.parent.parent.moduleSpecifier) return exported.parent.parent;
  const name = ts.isExportSpecifier(exported) ? (exported.propertyName ?? exported.name) : exported.expression;
  const binding = ts.isIdentifier(name) ? localSymbolOf(project, name)?.declarations?.[0] : undefined;
  return binding && importOf(binding);
}

/** The change by which `at` starts to read `target` through the first name of `path`. */
export function changeAt(project: Project, path: ts.Expression, target: ts.Declaration): Change | undefined {
  const root = rootOf(path);
  const binding = root && localSymbolOf(project, root)?.declarations?.[0];
  return binding && { at: path, target, binding };
}

/** Why a new read of a constant may fail, or may load a module that matters. The words complete "because". */
export function obstacleToChange(project: Project, change: Change): string | undefined {
  const { at, target, binding } = change;
  if (isAmbient(target)) return 'a value that it is made from is only declared, and may not exist at run time';
  const source = importOf(binding);
  if (source && specifierOf(source) && !canBeKept(project, source)) return NEW_LOAD;
  if (isUsedByMock(project, at) || mayBeMockedAway(project, change))
    return 'a test mocks a module that it is read from';
  if (mayRunElsewhere(project, change) || crossesDirective(project, change))
    return 'it is read by code that may run in another process or page';
  const isTooSoon =
    isAboveDeclaration(project, change) ||
    readsUnloadedModule(project, change) ||
    mayBeIncomplete(project, change) ||
    whyUnready(project, change) !== undefined;
  return isTooSoon ? 'a value that is written in place today may be read before it is set' : undefined;
}

/** The same for an expression that names a constant or a member, and that the compiler replaces with the value today. */
export function obstacleToReading(project: Project, read: ts.Expression): string | undefined {
  // A computed key of an interface or a type is never run.
  if (ts.findAncestor(read, ts.isTypeElement) || isAmbient(read)) return undefined;
  const target = symbolOf(project, read)?.valueDeclaration;
  const change = target && changeAt(project, read, target);
  return change ? obstacleToChange(project, change) : 'it is read through something that may not exist at run time';
}
