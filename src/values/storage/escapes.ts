import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { equalityOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { certainCallee, parameterFor } from '../../symbols/implementations.js';
import { symbolOf } from '../../symbols/names.js';
import { globalNameOf, isPlatformSymbol } from '../../symbols/origins.js';
import { usesInProgram } from '../../symbols/references.js';
import { methodCalledOn, type MethodCall } from '../../syntax/calls.js';
import { methodDoes, storedBy } from '../../syntax/collection-methods.js';
import { bodyOf, enclosingFunction, isAssignment, parametersOf } from '../../syntax/declarations.js';
import { isCommonJsExport, isExported } from '../../syntax/exports.js';
import { isAccess, isNullish, lastNameOf, type Access } from '../../syntax/names.js';
import { endOfAccesses, isWritten } from '../../syntax/references.js';
import { outerValueOf } from '../../syntax/value-paths.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';

/*
 * Follows an array, set or map to each place that it reaches, to find how other code could change, keep or recognise it.
 * A fix asks for any such escape. A report asks `changes.ts`, which sums them up and knows objects too.
 */

/** How a program could tell one shared array from a new one each time. */
export type Escape = 'mutated' | 'compared' | 'returned' | 'stored' | 'passed' | 'untraced';

/** Which layers of a value would be shared. The pairs of `entries` stay shared in a copy of the outer array. */
interface Layers {
  readonly itself: boolean;
  readonly elements?: Layers;
}

const FLAT: Layers = { itself: true };
const PAIRS: Layers = { itself: true, elements: FLAT };
const COPIED_PAIRS: Layers = { itself: false, elements: FLAT };
const NUMBERED_PAIRS: Layers = { itself: false, elements: COPIED_PAIRS };

/** Built-ins that read their first argument, keep none of it, and are done with it when they return. */
const CONSUMERS = new Set(['Map', 'Object.fromEntries', 'Array.isArray', 'JSON.stringify']);

interface Options {
  /** For the pairs of `Object.entries`, which must not escape either. */
  readonly holdsPairs?: boolean;
}

interface TraceOptions extends Options {
  /**
   * A report need only know whether the program itself changes the collection. So a parameter of a readonly type is taken
   * at its word, and the collection is followed through exports and into any function that has one body.
   */
  readonly isForReport?: boolean;
  /** Sorting a list, or removing elements from it, does not count as a mutation. */
  readonly onlyAdditions?: boolean;
}

/** The first way in which other code could change, keep or recognise the collection that some expressions give. */
export function escapeOf(project: Project, values: readonly ts.Node[], options: Options = {}): Escape | undefined {
  const [first] = escapesOf(project, values, options);
  return first;
}

/** All such ways, one at a time. */
export function escapesOf(project: Project, values: readonly ts.Node[], options: TraceOptions): Iterable<Escape> {
  const trace = new Trace(project, options);
  for (const value of values) trace.add(value, options.holdsPairs ? PAIRS : FLAT);
  return trace.run();
}

/** Whether a built-in only reads an argument. */
export function isReadOnlyCall(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): boolean {
  const name = globalNameOf(project, call.expression);
  if (name === 'Object.assign') return call.arguments?.[0] !== argument;
  if (name !== undefined && /^(Object|Reflect)\./.test(name))
    return /\.(keys|values|entries|freeze|hasOwn)$/.test(name);
  return name === 'JSON.stringify' || name?.startsWith('console.') === true;
}

/** Whether a type offers no way to change a collection: `readonly T[]`, `Iterable<T>`, `ArrayLike<T>`. */
export function isReadonlyList(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).every(
    part =>
      !(part.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) &&
      !part.getProperty('push') &&
      !part.getProperty('delete'),
  );
}

/** Follows a value to each place that it reaches. What is not known to be harmless is an escape. */
class Trace {
  private readonly pending: (readonly [ts.Node, Layers])[] = [];
  private readonly seen = new Map<Layers, Set<ts.Node>>();

  constructor(
    private readonly project: Project,
    private readonly options: TraceOptions,
  ) {}

  add(node: ts.Node, layers: Layers | undefined): void {
    if (layers && this.isNew(node, layers)) this.pending.push([node, layers]);
  }

  *run(): Iterable<Escape> {
    for (const [node, layers] of this.pending) {
      const outer = outerValueOf(node);
      if (outer) this.add(outer, layers);
      const escape = outer ? undefined : this.use(node, layers);
      if (escape) yield escape;
    }
  }

  private isNew(node: ts.Node, layers: Layers): boolean {
    const nodes = this.seen.get(layers) ?? new Set();
    if (nodes.has(node)) return false;
    this.seen.set(layers, nodes.add(node));
    return true;
  }

  private use(node: ts.Node, layers: Layers): Escape | undefined {
    const { parent } = node;
    if (isAccess(parent)) return parent.expression === node ? this.access(parent, layers) : undefined;
    if (ts.isCallOrNewExpression(parent)) return this.argument(parent, node, layers);
    if (ts.isBinaryExpression(parent)) return this.operand(parent, node, layers);
    if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent)) {
      return this.bind(parent, layers);
    }
    if (ts.isForOfStatement(parent)) return this.iterate(parent, layers.elements);
    if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent)) {
      this.add(parent.parent, copyOf(layers));
      return undefined;
    }
    if (spreadsElements(parent)) return layers.elements && 'passed';
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent)) return 'returned';
    const isFollowedExport = this.options.isForReport && (ts.isExportAssignment(parent) || isCommonJsExport(parent));
    return onlyLooks(parent) || isFollowedExport ? undefined : 'stored';
  }

  private access(access: Access, layers: Layers): Escape | undefined {
    if (isWritten(access)) return layers.itself ? 'mutated' : undefined;
    const method = methodCalledOn(access.expression);
    if (method) return this.method(method, layers);
    const name = lastNameOf(access);
    if (name === 'length' || name === 'size') return undefined;
    if (name === 'groups' && this.options.isForReport) return isWritten(endOfAccesses(access)) ? 'mutated' : undefined;
    // `list.push.apply(list, more)`
    if (this.options.isForReport && methodDoes(name, 'mutates')) return 'mutated';
    if (name !== undefined) return 'untraced';
    const callee = withWrappers(access);
    if (ts.isCallExpression(callee.parent) && callee.parent.expression === callee) return 'untraced';
    this.add(access, layers.elements);
    return undefined;
  }

  private method({ name, call }: MethodCall, layers: Layers): Escape | undefined {
    const { elements } = layers;
    const [callback, seed] = call.arguments;
    if (methodDoes(name, 'mutates') && layers.itself) {
      if (!this.options.onlyAdditions || storedBy(name, call.arguments).length > 0) return 'mutated';
      // `sort` and `reverse` return the list itself.
      if (methodDoes(name, 'givesCopy')) this.add(call, layers);
      return undefined;
    }
    if (methodDoes(name, 'givesCopy')) this.add(call, copyOf(layers));
    if (methodDoes(name, 'givesElement')) this.add(call, elements);
    if (methodDoes(name, 'visits')) return this.callback(callback, [elements, undefined, layers]);
    if (methodDoes(name, 'sorts')) return this.callback(callback, [elements, elements]);
    if (methodDoes(name, 'folds')) {
      return !seed && elements ? 'untraced' : this.callback(callback, [undefined, elements, undefined, layers]);
    }
    if (name === 'entries' && elements !== COPIED_PAIRS) {
      this.add(call, elements && NUMBERED_PAIRS);
      return undefined;
    }
    if (methodDoes(name, 'searches')) return elements && 'compared';
    return name === 'keys' || methodDoes(name, 'prints', 'givesCopy', 'givesElement') ? undefined : 'untraced';
  }

  private callback(callback: ts.Expression | undefined, given: readonly (Layers | undefined)[]): Escape | undefined {
    const firstShared = given.findIndex(Boolean);
    if (!callback || firstShared < 0) return undefined;
    const callee = certainCallee(this.project, callback);
    if (!callee) return this.ignoresFrom(callback, firstShared) ? undefined : 'passed';
    for (const [index, parameter] of parametersOf(callee).entries()) {
      if (parameter.dotDotDotToken) return given.slice(index).some(Boolean) ? 'passed' : undefined;
      const escape = this.bind(parameter, given[index]);
      if (escape) return escape;
    }
    return undefined;
  }

  /** A library's function is taken at its word. A variable of a function type could hold one that takes more. */
  private ignoresFrom(callback: ts.Expression, position: number): boolean {
    if (/^(?:String|Number|Boolean)$/.test(globalNameOf(this.project, callback) ?? '')) return true;
    const declarations = symbolOf(this.project, callback)?.declarations ?? [];
    const takesFewer = (node: ts.Node): boolean =>
      (ts.isFunctionDeclaration(node) ||
        (ts.isMethodSignature(node) && isPlatformSymbol(this.project, symbolOf(this.project, callback)))) &&
      !bodyOf(node) &&
      node.parameters.length <= position &&
      !node.parameters.some(ts.isRestParameter);
    return declarations.length > 0 && declarations.every(takesFewer);
  }

  private argument(call: ts.CallExpression | ts.NewExpression, node: ts.Node, layers: Layers): Escape | undefined {
    const [first, second] = call.arguments ?? [];
    const builtIn = first === node ? globalNameOf(this.project, call.expression) : undefined;
    if (builtIn !== undefined && CONSUMERS.has(builtIn) && (!second || isNullish(second))) return undefined;
    if (builtIn === 'Set') return layers.elements && 'passed';
    if (builtIn === 'Array.from' && second) return this.callback(second, [layers.elements]);
    if (builtIn === 'Array.from' || (lastNameOf(call.expression) === 'concat' && this.isArrayMethod(call))) {
      this.add(call, copyOf(layers));
      return undefined;
    }
    const { checker } = this.project;
    const { isForReport } = this.options;
    if (isForReport && isReadOnlyCall(this.project, call, node)) return undefined;
    const expected = isForReport ? checker.getContextualType(node as ts.Expression) : undefined;
    if (expected && isReadonlyList(checker, expected)) return undefined;
    const callee = certainCallee(this.project, call.expression);
    const parameter = callee && parameterFor(callee, call, node);
    const isFollowed = parameter && (isForReport ?? isReadonlyList(checker, checker.getTypeAtLocation(parameter)));
    return isFollowed ? this.bind(parameter, layers) : 'passed';
  }

  private isArrayMethod({ expression }: ts.CallExpression | ts.NewExpression): boolean {
    return isAccess(unwrap(expression)) && isPlatformSymbol(this.project, symbolOf(this.project, expression));
  }

  private operand(binary: ts.BinaryExpression, node: ts.Node, layers: Layers): Escape | undefined {
    if (equalityOf(binary.operatorToken.kind) !== undefined) {
      const other = unwrap(binary.left === node ? binary.right : binary.left);
      return !layers.itself || isNullish(other) || ts.isLiteralExpression(other) ? undefined : 'compared';
    }
    if (!isAssignment(binary) || binary.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken) return undefined;
    this.add(binary, layers);
    if (binary.left === node) return undefined;
    if (ts.isArrayLiteralExpression(binary.left)) return layers.elements && 'stored';
    const variable = ts.isIdentifier(binary.left) ? symbolOf(this.project, binary.left)?.valueDeclaration : undefined;
    const isLocal =
      variable &&
      (ts.isVariableDeclaration(variable) || ts.isParameter(variable)) &&
      variable.getSourceFile() === binary.getSourceFile() &&
      enclosingFunction(variable) === enclosingFunction(binary);
    return isLocal ? this.bind(variable, layers) : 'stored';
  }

  private iterate({ initializer }: ts.ForOfStatement, elements: Layers | undefined): Escape | undefined {
    const variable = ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
    return variable ? this.bind(variable, elements) : elements && 'stored';
  }

  private bind(
    holder: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
    layers: Layers | undefined,
  ): Escape | undefined {
    if (!layers || !this.isNew(holder, layers)) return undefined;
    if (ts.isIdentifier(holder.name)) {
      const leavesModule = isExported(holder) && !this.options.isForReport;
      if (leavesModule || ts.isParameterPropertyDeclaration(holder, holder.parent)) return 'stored';
      for (const use of usesInProgram(this.project, holder)) this.add(use, layers);
      return undefined;
    }
    for (const element of holder.name.elements) {
      if (ts.isOmittedExpression(element)) continue;
      const escape = this.bind(element, element.dotDotDotToken ? copyOf(layers) : layers.elements);
      if (escape) return escape;
    }
    return undefined;
  }
}

function copyOf(layers: Layers): Layers | undefined {
  return layers.itself ? layers.elements && COPIED_PAIRS : layers;
}

function spreadsElements(node: ts.Node): boolean {
  const delegates = ts.isYieldExpression(node) && node.asteriskToken !== undefined;
  return delegates || ts.isSpreadElement(node) || ts.isSpreadAssignment(node);
}

/** Places that test a value or turn it into text, and keep nothing. */
function onlyLooks(node: ts.Node): boolean {
  if (ts.isTemplateSpan(node)) return !ts.isTaggedTemplateExpression(node.parent.parent);
  return (
    ts.isExpressionStatement(node) ||
    ts.isIfStatement(node) ||
    ts.isIterationStatement(node, false) ||
    ts.isConditionalExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node)
  );
}
