// Finds the listings of a numeric enum whose code does not allow for its reverse mapping.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { enumNamedBy } from '../../symbols/enum-object.js';
import { implementationOf } from '../../symbols/implementations.js';
import { symbolOf } from '../../symbols/names.js';
import { globalNameOf, isPlatformSymbol } from '../../symbols/origins.js';
import { usesOf } from '../../symbols/references.js';
import { methodCalledOn, type MethodCall } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { isExported } from '../../syntax/exports.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isAccess, lastNameOf, type Access } from '../../syntax/names.js';
import { soleResultOf } from '../../syntax/statements.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import { unwrap } from '../../syntax/wrappers.js';
import { isCorrectedAfter, isFromTheEnd, isLengthCorrected, isSelectedFrom } from './corrections.js';
import { isOwnershipCheck, areElementsTested } from './element-tests.js';
import { directArraysIn, type DirectArray, type Listing } from './enum-arrays.js';
import { isMarkedPure } from './hoist/same-code.js';
import { reverseMappedNames } from './member-values.js';
import { searchOf, type Search } from './searches.js';

/** A listing of a numeric enum whose code shows no sign of knowing about the reverse mapping. */
export interface OverlookedMapping {
  readonly kind: Listing | 'forIn';
  readonly at: ts.Node;
  readonly name: ts.Expression;
  /** One of the members that map back. */
  readonly member: string;
}

export function overlookedMappingsIn(project: Project, file: ts.SourceFile): OverlookedMapping[] {
  const inArrays = directArraysIn(project, file).flatMap(array => {
    const names = reverseMappedNames(project, array.target);
    if (names[0] === undefined || new Review(project, array, names).findsCorrection()) return [];
    return { kind: array.listing, at: array.call, name: array.argument, member: names[0] };
  });
  const inLoops = nodesOf(file, ts.SyntaxKind.ForInStatement).flatMap(loop => {
    const target = enumNamedBy(project, loop.expression);
    const member = target && reverseMappedNames(project, target)[0];
    if (member === undefined || !loopOverlooksReverseMapping(project, loop)) return [];
    return { kind: 'forIn' as const, at: loop.expression, name: loop.expression, member };
  });
  return [...inArrays, ...inLoops];
}

function loopOverlooksReverseMapping(project: Project, loop: ts.ForInStatement): boolean {
  const variable = variableOf(project, loop);
  return (
    variable !== undefined &&
    !areElementsTested(project, variable, loop.expression) &&
    !isCorrectedAfter(project, loop.statement)
  );
}

function variableOf(project: Project, { initializer }: ts.ForInOrOfStatement): ts.Node | undefined {
  if (ts.isVariableDeclarationList(initializer)) return initializer.declarations[0];
  return ts.isIdentifier(initializer) ? symbolOf(project, initializer)?.valueDeclaration : undefined;
}

/** Goes through the uses of one array. Each method tells whether a use corrects it; one that is not understood does. */
class Review {
  /** The expressions that hold the array or a copy. */
  private readonly holders: Set<ts.Node>;

  constructor(
    private readonly project: Project,
    private readonly array: DirectArray,
    private readonly names: readonly string[],
  ) {
    this.holders = new Set([array.call]);
  }

  findsCorrection(): boolean {
    const lookup = hoistedLookupOf(this.array.call);
    if (lookup) return !usesOf(this.project, lookup).some(use => this.asksForReverseMapping(use));
    for (const node of this.holders) if (this.use(outermostValueOf(node))) return true;
    return false;
  }

  private alsoIn(nodes: readonly ts.Node[]): false {
    for (const node of nodes) this.holders.add(node);
    return false;
  }

  private areElementsTested(element: ts.Node | undefined): boolean {
    return !element || areElementsTested(this.project, element, this.array.argument);
  }

  private use(node: ts.Node): boolean {
    const { parent } = node;
    const method = methodCalledOn(node);
    if (method) return this.method(method, node);
    if (isAccess(parent)) return this.access(parent);
    if (ts.isForOfStatement(parent)) {
      return (
        this.areElementsTested(variableOf(this.project, parent)) || isCorrectedAfter(this.project, parent.statement)
      );
    }
    if (ts.isVariableDeclaration(parent)) {
      if (ts.isObjectBindingPattern(parent.name) || isExported(parent)) return true;
      if (ts.isIdentifier(parent.name)) return this.alsoIn(usesOf(this.project, parent));
      // Holes and a rest element pick a part of the array.
      return parent.name.elements.some(
        item => ts.isOmittedExpression(item) || !!item.dotDotDotToken || this.areElementsTested(item),
      );
    }
    if (ts.isSpreadElement(parent)) {
      const list = parent.parent;
      if (ts.isArrayLiteralExpression(list)) return this.alsoIn([list]);
      return !/^(?:Math|console)\./.test(globalNameOf(this.project, list.expression) ?? '');
    }
    if (ts.isCallExpression(parent) && globalNameOf(this.project, parent.expression) === 'Array.from') {
      return parent.arguments[1] ? this.visit(parent.arguments[1], parent) : this.alsoIn([parent]);
    }
    return !ts.isTemplateSpan(parent) && !ts.isExpressionStatement(parent);
  }

  private method({ name, call }: MethodCall, receiver: ts.Node): boolean {
    const search = searchOf(this.array, receiver);
    if (search) return !this.mayFindReverseMapping(search);
    const [first] = call.arguments;
    if (methodDoes(name, 'keepsAll') || (name === 'slice' && !first)) return this.alsoIn([call]);
    if (name === 'filter' && first && this.keepsAll(first)) return this.alsoIn([call]);
    if (methodDoes(name, 'visits', 'folds') && !methodDoes(name, 'selects')) return this.visit(first, call);
    if (name === 'at' && first) return isFromTheEnd(first) || this.areElementsTested(call);
    return !methodDoes(name, 'prints');
  }

  private keepsAll(predicate: ts.Expression): boolean {
    const callee = implementationOf(this.project, predicate);
    const test = callee && soleResultOf(callee);
    return test !== undefined && isOwnershipCheck(test, this.array.argument);
  }

  private visit(callback: ts.Expression | undefined, call: ts.CallExpression): boolean {
    if (!callback || isSelectedFrom(this.project, call)) return true;
    const callee = implementationOf(this.project, callback);
    if (!callee) return !isPlatformSymbol(this.project, symbolOf(this.project, callback));
    if (isCorrectedAfter(this.project, callee.body)) return true;
    const isReducer = methodDoes(lastNameOf(call.expression), 'folds');
    return callee.parameters.slice(isReducer ? 1 : 0).some(parameter => this.areElementsTested(parameter));
  }

  private access(access: Access): boolean {
    if (lastNameOf(access) === 'length') return isLengthCorrected(this.project, access);
    if (!ts.isElementAccessExpression(access)) return true;
    return isFromTheEnd(access.argumentExpression) || this.areElementsTested(access);
  }

  private asksForReverseMapping(set: ts.Expression): boolean {
    const method = methodCalledOn(set);
    const needle = method?.name === 'has' ? method.call.arguments[0] : undefined;
    return needle !== undefined && this.mayFindReverseMapping({ among: this.array.listing, needle });
  }

  private mayFindReverseMapping({ among, needle, predicate }: Pick<Search, 'among' | 'needle' | 'predicate'>): boolean {
    const { checker } = this.project;
    const type = checker.getTypeAtLocation(unwrap(needle));
    if (among === 'keys' && isPrintedNumber(checker, unwrap(needle))) return false;
    if (among === 'entries' || predicate?.isStrict === false) return false;
    return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).some(part => {
      if (part.isStringLiteral())
        return among === 'values' ? this.names.includes(part.value) : /^-?\d/.test(part.value);
      return (part.flags & (ts.TypeFlags.String | ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
    });
  }
}

/** The constant that the fix of `prefer-enum-lookup` made of a search. That fix must neither hide a report nor cause one. */
function hoistedLookupOf(call: ts.CallExpression): ts.VariableDeclaration | undefined {
  const holder = ts.findAncestor(call.parent, node => !ts.isExpression(node));
  if (!holder || !ts.isVariableDeclaration(holder)) return undefined;
  const value = holder.initializer;
  const isCollection =
    value && ts.isNewExpression(value) && ['Set', 'Map'].includes(lastNameOf(value.expression) ?? '');
  return isCollection && isMarkedPure(value) ? holder : undefined;
}

/** `String(n)`, `n.toString()` and `${n}`: a search of the keys for one of these means to find the reverse mapping. */
function isPrintedNumber(checker: ts.TypeChecker, node: ts.Expression): boolean {
  let printed = ts.isTemplateExpression(node) ? node.templateSpans[0]?.expression : undefined;
  if (ts.isCallExpression(node) && /^(?:to)?String$/.test(lastNameOf(node.expression) ?? '')) {
    printed = isAccess(node.expression) ? node.expression.expression : node.arguments[0];
  }
  const parts = printed ? unionConstituents(checker.getTypeAtLocation(printed)) : [];
  return parts.length > 0 && parts.every(part => part.flags & ts.TypeFlags.NumberLike);
}
