import ts from 'typescript';
import { isArithmetic, operatorOf } from '../constants/operators.js';
import { inventoryOf } from '../contracts/inventory.js';
import { markerNameOf } from '../contracts/marks.js';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { supertypesOf } from '../symbols/inheritance.js';
import { isPlatformDeclaration, isPlatformSymbol, providerOf } from '../symbols/origins.js';
import { expandOnce, expandType, isReference, symbolOfReference } from '../symbols/written-types.js';
import { isCall, writtenCalleeOf, type Call } from '../syntax/calls.js';
import {
  enclosingFunction,
  heritageOf,
  holderOf,
  initializerOf,
  isAssignment,
  ownerOf,
  returnedBy,
  signatureIn,
  writtenTypeOf,
} from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf, textOfName, type Access } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { childrenOf } from '../syntax/walk.js';
import { castType, isJavaScript, isWrapper, unwrap } from '../syntax/wrappers.js';
import { isComparison } from '../values/guards/comparisons.js';
import { isCatalogued } from './entries.js';
import { resultOfHelper } from '../values/small-functions.js';
import {
  assignedTo,
  declarationsAt,
  hasNoWrittenType,
  declarationsBehind,
  candidatesNamed,
  declaredByAssigning,
} from './members.js';
import { isAmong, isAnnotated, userNamesOf, type Names } from './names.js';
import { searchBy, type Ask, type Question, type Step } from './search.js';

/*
 * Whether a contract can be in the type of an expression, a declaration or a context. This resolves names and computes
 * no type. Syntax that is not listed here asks its children.
 */

const { SyntaxKind } = ts;

interface Scope {
  readonly project: Project;
  readonly topic: Topic;
  readonly names: Names;
  /** False if only the catalog speaks on the topic. What is read from its members travels in variables alone. */
  readonly followsTypes: boolean;
}

/** After a name, this asks about the results of the members with that name. */
const CALLED = '()';

/** What gives an expression the type that is expected of it. With `infers`, the arguments beside it count too. */
export function contextOf(start: ts.Node, infers = false): (Question | undefined)[] {
  const found: (Question | undefined)[] = [];
  for (let node: ts.Node | undefined = start; node;) {
    const parent: ts.Node = node.parent;
    if (infers && ts.isCallOrNewExpression(parent)) found.push(...(parent.arguments ?? []));
    if (isCall(parent)) found.push(writtenCalleeOf(parent), ...(parent.typeArguments ?? []));
    else if (ts.isJsxOpeningLikeElement(parent)) return [...found, parent.tagName, ...(parent.typeArguments ?? [])];
    else if (isAssignment(parent)) return [...found, parent.left];
    else if (ts.isObjectLiteralElement(parent)) found.push(nameOf(parent));
    else if (isWrapper(parent)) found.push(ts.isSatisfiesExpression(parent) ? parent.type : castType(parent));
    const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent);
    const passesOn =
      ts.isExpression(parent) ||
      ts.isObjectLiteralElement(parent) ||
      ts.isJsxAttributes(parent) ||
      ts.isJsxExpression(parent);
    node = isResult ? enclosingFunction(node) : passesOn ? parent : undefined;
    if (isResult) found.push(node && nameOf(node), node && writtenTypeOf(node));
    else if (!passesOn && ts.hasOnlyExpressionInitializer(parent)) found.push(parent, nameOf(parent));
  }
  return found;
}

/** What a class or interface has apart from its named members, which answer for themselves. */
const shapeOf = perObject((owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): readonly ts.Node[] => {
  const members: readonly ts.NamedDeclaration[] = owner.members;
  const nameless = members.filter(member => nameOf(member) === undefined && !ts.isConstructorDeclaration(member));
  return [...heritageOf(owner), ...nameless, ...(owner.typeParameters ?? [])];
});

/** The members of a class or interface, with those that its constructor declares. */
function membersWithin(owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): ts.Node[] {
  const members: readonly ts.Node[] = owner.members;
  const declared = members.flatMap(member => (ts.isConstructorDeclaration(member) ? [...member.parameters] : [member]));
  const assigned = isJavaScript(owner) ? declaredByAssigning(owner) : [];
  return [...declared, ...assigned];
}

/** What a call of a declaration gives, or an instance of it is. */
function resultsOf({ names, topic }: Scope, declaration: ts.Node): Step {
  if (isAmong(names.holders, declaration)) return true;
  if (ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration))
    return topic === 'parts' ? [...shapeOf(declaration), ...membersWithin(declaration)] : shapeOf(declaration);
  const signature = ts.isTypeAliasDeclaration(declaration) ? undefined : signatureIn(declaration);
  const type = signature && writtenTypeOf(signature);
  return !signature ? [declaration] : type ? [type] : returnedBy(signature);
}

function resultsOfAll(scope: Scope, declarations: readonly ts.Node[]): Step {
  const all: (Question | undefined)[] = [];
  for (const declaration of declarations) {
    const results = resultsOf(scope, declaration);
    if (results === true) return true;
    for (const result of results) all.push(result);
  }
  return all;
}

function stepOfName(scope: Scope, question: string): Step {
  const { project, topic, names } = scope;
  const name = question.endsWith(CALLED) ? question.slice(0, -CALLED.length) : question;
  if (names.holders.has(name) || (topic === 'reading' && isCatalogued(project, topic, name))) return true;
  if (!scope.followsTypes) return [];
  const declarations = candidatesNamed(project, name);
  return name === question ? names.callables.has(name) || declarations : resultsOfAll(scope, declarations);
}

/**
 * The declarations that alone give a member or a callee its type, with no type argument from its object or its call.
 * Nearly every object has some constrained part, so the search for parts must not go there without need.
 */
function settledDeclarationsOf({ project, topic }: Scope, node: ts.Expression): readonly ts.Node[] | undefined {
  if (topic !== 'parts') return undefined;
  const found = ts.isPropertyAccessExpression(node) ? declarationsAt(project, node) : declarationsBehind(project, node);
  const isGeneric = (owner: ts.Node | undefined): boolean =>
    !!owner && 'typeParameters' in owner && !!owner.typeParameters;
  const isSettled = (declaration: ts.Node): boolean =>
    !hasNoWrittenType(declaration) &&
    !isJavaScript(declaration) &&
    ![ownerOf(declaration), signatureIn(declaration)].some(isGeneric) &&
    writtenTypeOf(declaration)?.kind !== SyntaxKind.ThisType &&
    (!isCall(node.parent) || writtenCalleeOf(node.parent) !== node || signatureIn(declaration) !== undefined);
  return found?.length && found.every(isSettled) ? found : undefined;
}

function stepOfCall(scope: Scope, call: Call): Step {
  const callee = unwrap(writtenCalleeOf(call));
  const settled = settledDeclarationsOf(scope, callee);
  if (settled) return resultsOfAll(scope, settled);
  const name = ts.isIdentifier(callee) ? undefined : lastNameOf(callee);
  // Rounding and conversion keep a unit.
  const keepsValue =
    lastNameOf(isAccess(callee) ? callee.expression : callee)?.match(/^(Math|Number)$/) && ts.isCallExpression(call);
  // So does a helper of one line.
  const isHelper = scope.topic === 'reading' && ts.isIdentifier(callee);
  const sole = isHelper ? declarationsBehind(scope.project, callee).flatMap(found => resultOfHelper(found) ?? []) : [];
  if (!scope.followsTypes) return [name ?? callee, ...sole, ...(keepsValue ? call.arguments : [])];
  const result = ts.isIdentifier(callee)
    ? resultsOfAll(scope, declarationsBehind(scope.project, callee))
    : name === undefined
      ? [callee]
      : [name + CALLED, (callee as Access).expression];
  const given = ts.isTaggedTemplateExpression(call) ? [call.template] : (call.arguments ?? []);
  const typeArguments = call.typeArguments ?? [];
  return result === true || mayPickConstraint(scope, typeArguments) || [...result, ...sole, ...given, ...typeArguments];
}

function membersOf(project: Project, type: ts.TypeNode): (Question | undefined)[] {
  const owners = expandOnce(project, expandType(project, { node: type })).symbol?.declarations ?? [];
  return owners
    .flatMap(owner => supertypesOf(project, owner))
    .flatMap(owner => (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner) ? owner.members.map(nameOf) : []));
}

/** `Store<State>` may take the type of any member of `State`, as in `set<K extends keyof S>(key: K, value: S[K])`. */
function mayPickConstraint({ project, topic }: Scope, typeArguments: readonly ts.TypeNode[]): boolean {
  const isAboutValues = topic === 'store' || topic === 'reading';
  return isAboutValues && inventoryOf(project).inTypes && typeArguments.some(typeSearchOf(project, 'parts'));
}

function stepOfType(scope: Scope, type: ts.TypeNode): Step {
  const { project } = scope;
  if (scope.names.callables.has(type)) return true;
  if (ts.isTypeQueryNode(type)) return declarationsBehind(project, type.exprName);
  // `typeof import('./a.js').b`
  if (ts.isImportTypeNode(type) && type.isTypeOf) return [textOfName(type.qualifier)];
  const key =
    ts.isIndexedAccessTypeNode(type) && ts.isLiteralTypeNode(type.indexType) ? type.indexType.literal : undefined;
  if (key && scope.names.all.has(textOfName(key))) return true;
  // `Owner[Key]` may pick any member.
  if (ts.isIndexedAccessTypeNode(type) && !ts.isLiteralTypeNode(type.indexType))
    return [...childrenOf(type), ...membersOf(project, type.objectType)];
  if (!isReference(type) && !ts.isExpressionWithTypeArguments(type)) return childrenOf(type);
  const symbol = symbolOfReference(project, type);
  // A base class may be any expression.
  if (!symbol) return ts.isExpressionWithTypeArguments(type) ? childrenOf(type) : (type.typeArguments ?? []);
  const own = isPlatformSymbol(project, symbol)
    ? symbol.declarations?.some(declaration => scope.names.holders.has(declaration)) === true || []
    : resultsOfAll(scope, symbol.declarations ?? []);
  if (own === true || markerNameOf(symbol) !== undefined) return true;
  const typeArguments = type.typeArguments ?? [];
  // The language's own generic types pick no member out of their arguments.
  const mayPick =
    typeArguments.length > 0 && !symbol.declarations?.some(node => providerOf(project, node) === 'language');
  return (mayPick && mayPickConstraint(scope, typeArguments)) || [...own, ...typeArguments];
}

function stepOfDeclaration(scope: Scope, node: ts.Node): Step {
  const { project, topic, names, followsTypes } = scope;
  if (isAmong(names.holders, node) || isAmong(names.callables, node)) return true;
  const type = writtenTypeOf(node);
  const initializer = initializerOf(node);
  if (ts.isBindingElement(node)) return [keyOfBinding(node), node.parent.parent, initializer, ...assignedTo(node)];
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) {
    const owner = ts.isParameter(node) ? node.parent : node.parent.parent;
    const held = type && topic !== 'reading' ? [] : [initializer, ...assignedTo(node)];
    if (!followsTypes || ts.isForOfStatement(owner))
      return [followsTypes ? (owner as ts.ForOfStatement).expression : undefined, ...held];
    // A parameter takes tags from what its function overrides, and its type from where the function is written.
    const inherited =
      ts.isParameter(node) && (!type || topic === 'reading')
        ? [nameOf(holderOf(owner) ?? owner), ...contextOf(owner, !type)]
        : [];
    return [type, ...held, ...inherited];
  }
  if (!followsTypes || isPlatformDeclaration(project, node)) return [];
  if (ts.isExportSpecifier(node)) return ts.isIdentifier(node.name) ? declarationsBehind(project, node.name) : true;
  if (ts.isFunctionLike(node) || ts.isJSDocSignature(node))
    return [
      ...node.parameters.map(writtenTypeOf),
      ...(node.typeParameters ?? []),
      ...(type ? [type] : returnedBy(node)),
    ];
  if (ts.isClassLike(node)) {
    const instance = resultsOf(scope, node);
    return (
      instance === true || [
        ...instance,
        ...node.members.filter(ts.isConstructorDeclaration),
        ...heritageOf(node).map(base => base.expression),
      ]
    );
  }
  // A module's or an enum's members go by their names.
  if (
    ts.isSourceFile(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isInterfaceDeclaration(node)
  )
    return [];
  return (type ?? initializer) ? [type ?? initializer] : childrenOf(node).filter(child => !ts.isIdentifier(child));
}

function step(scope: Scope, node: Question): Step {
  if (typeof node === 'string') return stepOfName(scope, node);
  const { kind } = node;
  if (kind === SyntaxKind.Identifier) return declarationsBehind(scope.project, node as ts.Identifier);
  if (kind === SyntaxKind.ThisKeyword || kind === SyntaxKind.SuperKeyword) {
    const owner = ts.findAncestor(node, ts.isClassLike);
    return !owner
      ? []
      : ts.isCallExpression(node.parent) && kind === SyntaxKind.SuperKeyword
        ? [owner]
        : resultsOf(scope, owner);
  }
  // A string may be the key in `Owner['key']` or in `get(owner, 'key')`.
  if (kind <= SyntaxKind.LastToken) return scope.followsTypes && ts.isStringLiteralLike(node) ? [node.text] : [];
  if (ts.isPropertyAccessExpression(node)) {
    const settled = settledDeclarationsOf(scope, node);
    if (settled) return settled;
    const isAssigned = isAssignment(node.parent) && node.parent.left === node;
    const own = scope.followsTypes
      ? [node.expression, ...(isAssigned ? [writtenTypeOf(node) ?? initializerOf(node)] : [])]
      : [];
    return [node.name.text, ...own];
  }
  if (ts.isElementAccessExpression(node)) return scope.followsTypes ? childrenOf(node) : [lastNameOf(node)];
  if (isCall(node)) return stepOfCall(scope, node);
  if (ts.isTypeNode(node)) return stepOfType(scope, node);
  // Only a choice passes on the type of an operand. What is read keeps its typedef or kind through arithmetic.
  if (
    ts.isBinaryExpression(node) &&
    scope.topic !== 'reading' &&
    (isComparison(node) || isArithmetic(operatorOf(node)))
  )
    return [];
  if (ts.isSpreadAssignment(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (isWrapper(node)) return [node.expression, scope.followsTypes ? castType(node) : undefined];
  const isDeclaration = ts.isFunctionLike(node) || ts.isClassLike(node) || !ts.isExpression(node);
  return isDeclaration ? stepOfDeclaration(scope, node) : childrenOf(node);
}

export const typeSearchOf: (project: Project, topic: Topic) => Ask = oncePerProject((project, topic: Topic): Ask => {
  const marked = userNamesOf(project, topic);
  // A tag on a plain member stays with that member, so only the object around it takes the tag along.
  const names = topic === 'parts' ? { ...marked, holders: marked.all } : marked;
  const scope = { project, topic, names, followsTypes: isAnnotated(project, topic) };
  return searchBy(question => step(scope, question));
});
