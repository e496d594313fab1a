// Sorts each use of an enum: it needs no edit, it needs a mend, or it would behave differently and is an obstacle.
import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { isCallable } from '../../../symbols/function-uses.js';
import { resolveAlias } from '../../../symbols/names.js';
import { isConstBinding, isStatic } from '../../../syntax/declarations.js';
import { closureOf } from '../../../syntax/lists.js';
import { isAccess, keyOfBinding, nameOf, type Access } from '../../../syntax/names.js';
import { isVariableUse, isWritten } from '../../../syntax/references.js';
import { isConstCast, unwrap, withWrappers } from '../../../syntax/wrappers.js';
import { hasMetadata } from '../mends/metadata.js';
import { lookupFindings, type TableNames } from '../mends/name-table.js';
import { partsOf } from '../mends/types.js';
import { declarationWideningAt } from '../mends/widening.js';
import { candidateOf, enumDeclarationOf, type Candidate, type Candidates, type Finding } from '../model.js';
import { obstacleToLoading, obstacleToReading } from './loading.js';
import type { Mention } from './mentions.js';

export interface Survey {
  readonly project: Project;
  readonly candidates: Candidates;
  readonly tableNames: TableNames;
}

const WHOLE = 'it is numeric and is listed or passed as a whole, so code may see its reverse mapping';
const UNKNOWN_KEY = 'it is read with a key that may be either a name or a number';

function inlinedByCompiler({ program }: Project): boolean {
  const { isolatedModules = false, verbatimModuleSyntax = false } = program.getCompilerOptions();
  return !isolatedModules && !verbatimModuleSyntax;
}

/** `Level.Low` as a type. */
function memberTypeFindings(project: Project, owner: Candidate, member: ts.QualifiedName): Finding[] {
  const at = member.parent;
  if (ts.isImportEqualsDeclaration(at)) return [{ owner, at, reason: 'a member is named by `import =`' }];
  const isType = ts.isTypeReferenceNode(at) || (ts.isImportTypeNode(at) && !at.isTypeOf);
  if (!isType) return [];
  const holder = ts.findAncestor(at.parent, node => !ts.isUnionTypeNode(node) && !ts.isParenthesizedTypeNode(node));
  if (holder && hasMetadata(project, holder))
    return [{ owner, at, reason: 'a member is the type of something decorated, whose metadata would change' }];
  const edits = ts.isArrayTypeNode(at.parent)
    ? [
        { pos: at.getStart(), text: '(typeof ' },
        { pos: at.end, text: ')' },
      ]
    : [{ pos: at.getStart(), text: 'typeof ' }];
  return [{ owner, at, kind: 'memberType', edits }];
}

function hasMember({ node }: Candidate, name: string | undefined): boolean {
  return node.members.some(member => nameOf(member) === name);
}

/** What a key holds. A cast is not believed, since `text as keyof typeof Level` may well be `'0'`. */
function kindOfKey({ checker }: Project, owner: Candidate, key: ts.Expression): 'name' | 'number' | undefined {
  const type = checker.getTypeAtLocation(unwrap(key));
  const parts = partsOf(checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type));
  if (parts.every(part => part.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Never))) return 'number';
  return parts.every(part => part.isStringLiteral() && hasMember(owner, part.value)) ? 'name' : undefined;
}

function memberFindings({ project, candidates }: Survey, owner: Candidate, access: Access): Finding[] {
  // The declaration's own mend deals with these.
  if (ts.findAncestor(access, ts.isEnumMember)) return [];
  const isInlined = inlinedByCompiler(project) || access.getSourceFile() === owner.node.getSourceFile();
  const reason = owner.isConst && isInlined ? obstacleToReading(project, access) : undefined;
  if (reason !== undefined) return [{ owner, at: access, reason }];
  // Only a native member can stand before `as const`, and an object's member needs none.
  const { parent } = access;
  if (ts.isAsExpression(parent) && isConstCast(parent))
    return [{ owner, at: parent, kind: 'memberType', edits: [{ pos: access.end, end: parent.end, text: '' }] }];
  const widening = declarationWideningAt(project, candidates, access);
  return widening ? [widening] : [];
}

/** Whether the enum only gets another name here, whose uses are found in their turn, or only gives up some members. */
function isFollowed(use: ts.Node, isMember: (name: string | undefined) => boolean): boolean {
  const { parent } = use;
  if (ts.isExportAssignment(parent)) return true;
  if (ts.isPropertyDeclaration(parent)) return isStatic(parent) && !parent.type;
  if (!ts.isVariableDeclaration(parent) || parent.type) return false;
  if (ts.isIdentifier(parent.name)) return isConstBinding(parent);
  return (
    ts.isObjectBindingPattern(parent.name) &&
    parent.name.elements.every(element => !element.dotDotDotToken && isMember(keyOfBinding(element)))
  );
}

function valueFindings(survey: Survey, owner: Candidate, mention: Mention, use: ts.Expression): Finding[] {
  const { project, tableNames } = survey;
  const outer = withWrappers(use);
  const at = outer.parent;
  const isNumeric = owner.tag !== 'StringDef';
  const lookup = (): Finding[] => lookupFindings(project, tableNames, owner, mention);
  if (isAccess(at) && at.expression === outer) {
    if (isWritten(at)) return [{ owner, at, reason: 'it is changed at run time' }];
    if (ts.isPropertyAccessExpression(at)) {
      if (hasMember(owner, at.name.text)) return memberFindings(survey, owner, at);
      return isNumeric ? [{ owner, at, reason: WHOLE }] : [];
    }
    const kind = kindOfKey(project, owner, at.argumentExpression);
    if (kind === 'name') return memberFindings(survey, owner, at);
    if (!isNumeric) return [];
    return kind === 'number' ? lookup() : [{ owner, at, reason: UNKNOWN_KEY }];
  }
  if (!isNumeric || isFollowed(use, name => hasMember(owner, name))) return [];
  if (ts.isBinaryExpression(at) && at.operatorToken.kind === ts.SyntaxKind.InKeyword && at.right === outer) {
    const kind = kindOfKey(project, owner, at.left);
    if (kind === 'name') return [];
    return kind === 'number' ? lookup() : [{ owner, at, reason: UNKNOWN_KEY }];
  }
  return [{ owner, at: use, reason: WHOLE }];
}

/** All that a module or namespace exports, and that the namespaces among those do. */
const exportsBelow = oncePerProject((project, module: ts.Symbol): ts.Symbol[] =>
  closureOf([module], symbol =>
    symbol.flags & ts.SymbolFlags.Module
      ? project.checker.getExportsOfModule(symbol).flatMap(exported => resolveAlias(project, exported) ?? [])
      : [],
  ),
);

/** `Object.values(kinds)` sees the enums of `import * as kinds`, and would see a `const enum` for the first time. */
function moduleFindings({ project, candidates }: Survey, module: ts.Symbol, use: ts.Expression): Finding[] {
  const outer = withWrappers(use);
  const { parent } = outer;
  if (ts.isPropertyAccessExpression(parent) || isWritten(use) || isFollowed(use, name => name !== undefined)) return [];
  if (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(parent.argumentExpression)) return [];
  // `spyOn(kinds, 'parse')` is about one export.
  const next = ts.isCallExpression(parent) ? parent.arguments[1] : undefined;
  const key = next && ts.isStringLiteralLike(next) ? next.text : undefined;
  const named = key === undefined ? undefined : project.checker.tryGetMemberInModuleExports(key, module);
  return exportsBelow(project, resolveAlias(project, named) ?? module)
    .flatMap(symbol => candidateOf(candidates, symbol) ?? [])
    .filter(({ isConst, tag }) => isConst || tag !== 'StringDef')
    .map(owner => ({ owner, at: use, reason: 'its module or namespace is listed or passed as a whole' }));
}

/** A use that the checker cannot trace to its enum, but that has the enum's name. */
function untracedFindings({ candidates }: Survey, { text }: Mention, at: ts.Node, reason: string): Finding[] {
  return [...candidates.values()].filter(({ name }) => name === text).map(owner => ({ owner, at, reason }));
}

/** Whether an enum is the compiler's output for a package of this repository, which a later build would replace. */
function isBuilt(symbol: ts.Symbol | undefined): boolean {
  const file = enumDeclarationOf(symbol)?.getSourceFile();
  return file !== undefined && file.isDeclarationFile && !file.fileName.includes('/node_modules/');
}

function nameFindings(survey: Survey, mention: Mention): Finding[] {
  const { project, candidates } = survey;
  const { parent } = mention;
  const symbol = resolveAlias(project, project.checker.getSymbolAtLocation(mention));
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Enum)) return [];
  if (isBuilt(symbol) && !ts.isEnumDeclaration(parent) && !mention.getSourceFile().isDeclarationFile)
    return untracedFindings(survey, mention, mention, 'it may be used through a built declaration file');
  const owner = candidateOf(candidates, symbol);
  if (!owner) return [];
  if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) {
    const reason = owner.isConst && inlinedByCompiler(project) ? obstacleToLoading(project, parent) : undefined;
    return reason === undefined ? [] : [{ owner, at: parent, reason }];
  }
  const name = ts.isQualifiedName(parent) && parent.right === mention ? parent : mention;
  const isQualifier = ts.isQualifiedName(name.parent) && name.parent.left === name;
  return isQualifier ? memberTypeFindings(project, owner, name.parent) : [];
}

/** The expression that a mention is or ends, unless it is a declared name or a part of a type. */
function expressionAt(mention: Mention): ts.Expression | undefined {
  const { parent } = mention;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === mention ? parent : mention;
  if (ts.isStringLiteralLike(mention)) return parent as ts.ElementAccessExpression;
  const isElsewhere =
    ts.isQualifiedName(parent) ||
    ts.isTypeNode(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isImportEqualsDeclaration(parent);
  return !isElsewhere && isVariableUse(mention) ? mention : undefined;
}

export function findingsAt(survey: Survey, mention: Mention): Finding[] {
  const { project, candidates } = survey;
  const use = expressionAt(mention);
  if (!use) return nameFindings(survey, mention);
  const type = project.checker.getNonNullableType(project.checker.getTypeAtLocation(use));
  const { parent } = withWrappers(use);
  if (type.flags & ts.TypeFlags.Any && ts.isElementAccessExpression(parent) && unwrap(parent.expression) === use) {
    const findings = untracedFindings(
      survey,
      mention,
      parent,
      'it may be read in reverse through a value of type `any`',
    );
    return findings.filter(({ owner }) => owner.tag !== 'StringDef');
  }
  const symbol = type.flags & ts.TypeFlags.Object ? type.getSymbol() : undefined;
  const owner = candidateOf(candidates, symbol);
  if (owner) return valueFindings(survey, owner, mention, use);
  // A class or function that is merged with a namespace is passed around for its own sake.
  const isModule = symbol && symbol.flags & ts.SymbolFlags.Module && !symbol.declarations?.some(isCallable);
  return isModule ? moduleFindings(survey, symbol, use) : [];
}
