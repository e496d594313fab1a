import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { type Access, isAccess, lastNameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { carrierOf, type MethodCall, methodCalledOn, outermostCarrier } from './calls.js';
import { isTested } from './element-tests.js';
import type { DirectArray } from './enum-arrays.js';
import { type Search, searchOf } from './searches.js';
import { builtInName, implementationOf, isBuiltIn, targetOf } from './symbols.js';
import { isExported, usesInFile } from './usages.js';

const REORDERING = /^(?:sort|toSorted|reverse|toReversed|concat|values|entries|keys|flat)$/;
const VISITING = /^(?:forEach|map|flatMap|reduce|reduceRight)$/;
const PRINTING = /^(?:join|toString|toLocaleString)$/;
const SELECTING = /^(?:filter|slice|splice|find|findLast|findIndex|findLastIndex|some|every)$/;

/** Whether the code takes the doubled array for the members, with no sign anywhere that it knows better. */
export function overlooksReverseMapping(program: ts.Program, array: DirectArray, names: readonly string[]): boolean {
  return !new Review(program, array, names).findsExcuse();
}

export function loopOverlooksReverseMapping(program: ts.Program, loop: ts.ForInStatement): boolean {
  const variable = variableOf(program, loop);
  return variable !== undefined && !isTested(program, variable, loop.expression);
}

function variableOf(program: ts.Program, { initializer }: ts.ForInOrOfStatement): ts.Node | undefined {
  if (ts.isVariableDeclarationList(initializer)) return initializer.declarations[0];
  return ts.isIdentifier(initializer) ? targetOf(program, initializer)?.valueDeclaration : undefined;
}

/** Goes through the uses of one array. Each method tells whether a use excuses it; one that is not understood does. */
class Review {
  /** The expressions that hold the array or a copy. */
  private readonly holders: Set<ts.Node>;

  constructor(
    private readonly program: ts.Program,
    private readonly array: DirectArray,
    private readonly names: readonly string[],
  ) {
    this.holders = new Set([array.call]);
  }

  findsExcuse(): boolean {
    for (const node of this.holders) if (this.use(outermostCarrier(node))) return true;
    return false;
  }

  private alsoIn(nodes: readonly ts.Node[]): false {
    for (const node of nodes) this.holders.add(node);
    return false;
  }

  private isTested(element: ts.Node | undefined): boolean {
    return !element || isTested(this.program, element, this.array.argument);
  }

  private use(node: ts.Node): boolean {
    const { parent } = node;
    const method = methodCalledOn(node);
    if (method) return this.method(method, node);
    if (isAccess(parent)) return this.access(parent);
    if (ts.isForOfStatement(parent)) return this.isTested(variableOf(this.program, parent));
    if (ts.isVariableDeclaration(parent)) {
      if (ts.isObjectBindingPattern(parent.name) || isExported(parent)) return true;
      if (ts.isIdentifier(parent.name)) return this.alsoIn(usesInFile(this.program, parent));
      // Holes and a rest element pick a part of the array.
      return parent.name.elements.some(
        item => ts.isOmittedExpression(item) || !!item.dotDotDotToken || this.isTested(item),
      );
    }
    if (ts.isSpreadElement(parent)) {
      const list = parent.parent;
      if (ts.isArrayLiteralExpression(list)) return this.alsoIn([list]);
      return !/^(?:Math|console)\./.test(builtInName(this.program, list.expression) ?? '');
    }
    if (ts.isCallExpression(parent) && builtInName(this.program, parent.expression) === 'Array.from') {
      return parent.arguments[1] ? this.visit(parent.arguments[1], parent) : this.alsoIn([parent]);
    }
    return !ts.isTemplateSpan(parent) && !ts.isExpressionStatement(parent);
  }

  private method({ name, call }: MethodCall, receiver: ts.Node): boolean {
    const search = searchOf(this.array, receiver);
    if (search) return !this.mayFindReverseMapping(search);
    const [first] = call.arguments;
    if (REORDERING.test(name) || (name === 'slice' && !first)) return this.alsoIn([call]);
    if (VISITING.test(name)) return this.visit(first, call);
    if (name === 'at' && first) return isFromTheEnd(first) || this.isTested(call);
    return !PRINTING.test(name);
  }

  private visit(callback: ts.Expression | undefined, call: ts.CallExpression): boolean {
    if (!callback || isSelectedFrom(this.program, call)) return true;
    const callee = implementationOf(this.program, callback);
    if (!callee) return !isBuiltIn(this.program, callback);
    const isReducer = lastNameOf(call.expression)?.startsWith('reduce') === true;
    return callee.parameters.slice(isReducer ? 1 : 0).some(parameter => this.isTested(parameter));
  }

  private access(access: Access): boolean {
    if (lastNameOf(access) === 'length') return isLengthCorrected(this.program, access);
    if (!ts.isElementAccessExpression(access)) return true;
    return isFromTheEnd(access.argumentExpression) || this.isTested(access);
  }

  private mayFindReverseMapping({ among, needle, predicate }: Search): boolean {
    const checker = this.program.getTypeChecker();
    const type = checker.getTypeAtLocation(unwrap(needle));
    if (among === 'entries' || predicate?.isStrict === false) return false;
    return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).some(part => {
      if (part.isStringLiteral())
        return among === 'values' ? this.names.includes(part.value) : /^-?\d/.test(part.value);
      return (part.flags & (ts.TypeFlags.String | ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
    });
  }
}

/** The expressions that have this value: itself, and each use of a variable that it initialises. */
function copiesOf(program: ts.Program, start: ts.Node, next?: (node: ts.Node) => ts.Node | undefined): Set<ts.Node> {
  const copies = new Set([start]);
  for (const node of copies) {
    const derived = carrierOf(node) ?? next?.(node);
    if (derived) copies.add(derived);
    if (ts.isVariableDeclaration(node.parent)) for (const use of usesInFile(program, node.parent)) copies.add(use);
  }
  return copies;
}

/** Whether a mapped array is filtered afterwards, as in `.map(Number).filter(…)`. */
function isSelectedFrom(program: ts.Program, mapped: ts.Node): boolean {
  const chain = copiesOf(program, mapped, node => {
    const method = methodCalledOn(node);
    return method && !PRINTING.test(method.name) ? method.call : undefined;
  });
  return [...chain].some(node => {
    if (isAccess(node.parent) && lastNameOf(node.parent) === 'length') return isLengthCorrected(program, node.parent);
    return SELECTING.test(methodCalledOn(node)?.name ?? '');
  });
}

/** The tail of an arithmetic expression that halves what stands before it. */
const HALVING = /^(?:\/=? 2|>>>?=? 1|\*=? 0?\.5)$/;

function halves(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return false;
  const operator = node.operatorToken.getText();
  return [node.right, node.left].some(side => ts.isNumericLiteral(side) && HALVING.test(`${operator} ${side.text}`));
}

/** Whether the length is halved, only asked for being zero, or used to reach the numbers at the end. */
function isLengthCorrected(program: ts.Program, length: ts.Node): boolean {
  const isArithmetic = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && /^[-+*/]$/.test(node.operatorToken.getText());
  const values = [...copiesOf(program, length, ({ parent }) => (isArithmetic(parent) ? parent : undefined))];
  const isCorrection = ({ parent }: ts.Node): boolean =>
    halves(parent) || (ts.isElementAccessExpression(parent) && isFromTheEnd(parent.argumentExpression));
  return isRightWhenDoubled(outermostCarrier(length).parent) || values.some(isCorrection);
}

/** A test for emptiness, or a comparison with twice a count. */
function isRightWhenDoubled(use: ts.Node): boolean {
  if (!ts.isBinaryExpression(use)) {
    return ts.isIfStatement(use) || ts.isPrefixUnaryExpression(use) || ts.isConditionalExpression(use);
  }
  return /^(?:[=!]==?|>) 0$|^&&|^[=!]==? (?:2 \*.*|.*\* 2)$/.test(
    `${use.operatorToken.getText()} ${use.right.getText()}`,
  );
}

/** Whether an index counts from the end or from the middle, where the members themselves are. */
function isFromTheEnd(index: ts.Expression): boolean {
  const node = unwrap(index);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.MinusToken;
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind === ts.SyntaxKind.MinusToken || kind === ts.SyntaxKind.PlusToken || halves(node);
}
