import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { implementationOf } from '../../symbols/implementations.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isReassigned, usesOf } from '../../symbols/references.js';
import { isAssignment, parametersOf, returnedBy } from '../../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf } from '../../syntax/names.js';
import { isSameReference, isWritten } from '../../syntax/references.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { reachingValueOf } from '../../values/storage/assignments.js';
import { fateBehind } from '../../values/storage/changes.js';
import { firstSourceOf, sourceOf } from '../../values/storage/sources.js';
import { asText, common, isField, isPadding, NO_FIELD, onlyField, type Field, type Piece } from './fields.js';
import { unitReadBy, type Getter } from './getters.js';

/* Reads an expression as a row of pieces: text, and the fields of dates. It follows variables and functions that only pad. */

/** What the parameters of a function, or a variable that is being padded, stand for. */
type Bindings = ReadonlyMap<ts.Node, readonly Piece[]>;

interface Reading {
  readonly project: Project;
  readonly bindings: Bindings;
  /** Shared by one whole question, since variables that are each used twice would double the work at each step. */
  readonly budget: { steps: number };
}

const { EqualsToken, MinusToken, PlusEqualsToken, PlusToken } = ts.SyntaxKind;
const MAX_STEPS = 400;
function sum(reading: Reading, { left, operatorToken, right }: ts.BinaryExpression): readonly Piece[] {
  const a = read(reading, left);
  const b = read(reading, right);
  const isPlus = operatorToken.kind !== MinusToken;
  const shifted = ([field, ...rest]: readonly Piece[], by: ts.Expression): Piece[] | undefined => {
    const amount =
      isField(field) && rest.length === 0 && (field.form === 'number' || !isPlus)
        ? evaluate(reading.project, by)
        : undefined;
    return isField(field) && typeof amount === 'number'
      ? [{ ...field, form: 'number', offset: field.offset + (isPlus ? amount : -amount) }]
      : undefined;
  };
  const isText = [...a, ...b].some(piece => typeof piece === 'string' || (isField(piece) && piece.form !== 'number'));
  if (!isPlus) return shifted(a, right) ?? NO_FIELD;
  return shifted(a, right) ?? shifted(b, left) ?? (isText ? asText([...a, ...b]) : NO_FIELD);
}

/** What a variable holds if each write only pads what it started as: `if (n < 10) n = '0' + n`. */
function padded(reading: Reading, declaration: ts.NamedDeclaration, start: readonly Piece[]): readonly Piece[] {
  const bindings = new Map([...reading.bindings, [declaration, start], [declaration.name ?? declaration, start]]);
  const writes = usesOf(reading.project, declaration)
    .filter(isWritten)
    .map(write => withWrappers(write).parent);
  if (writes.length === 0) return NO_FIELD;
  const inner = { ...reading, bindings };
  return common([start, ...writes.map(write => (isAssignment(write) ? read(inner, write) : NO_FIELD))]);
}

function variable(reading: Reading, name: ts.Identifier): readonly Piece[] {
  const { project, bindings } = reading;
  const declaration = declarationOf(symbolOf(project, name));
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) return NO_FIELD;
  const bound = bindings.get(declaration);
  const isParameter = ts.isParameter(declaration);
  if (isParameter && !bound) return NO_FIELD;
  // The writes to it are being read, or it is a parameter that keeps its argument.
  if (bound && (bindings.has(declaration.name) || !isReassigned(project, declaration))) return bound;

  // The last write may be `text += month`, which `sum` reads.
  const source = sourceOf(project, name) ?? reachingValueOf(project, declaration, name);
  if (source) return read(reading, source);
  const start = bound ?? (declaration.initializer ? read(reading, declaration.initializer) : NO_FIELD);
  return padded(reading, declaration, start);
}

/** What a function makes of a field, which it may pad, or of a date, whose field it may return. */
function applied(reading: Reading, fn: ts.Expression, given: ts.Expression, call: ts.Expression): readonly Piece[] {
  const name = lastNameOf(fn) ?? '';
  const argument = read(reading, given);
  const before = onlyField(argument);
  // To find the method of another object takes its type, which only a field is worth.
  if (!before && isAccess(fn) && fn.expression.kind !== ts.SyntaxKind.ThisKeyword) return NO_FIELD;
  const callee = implementationOf(reading.project, fn);
  const [parameter] = callee ? parametersOf(callee) : [];
  if (!callee || !parameter) {
    if (before && (name === 'Number' || name === 'parseInt')) return [{ ...before, form: 'number' }];
    return before && PADS.test(name) ? asText([before]) : NO_FIELD;
  }
  const results = returnedBy(callee);
  // Only a short function is read for a field of its own.
  if (!before && results.length > 1) return NO_FIELD;
  const inner = { ...reading, bindings: new Map([[parameter, argument]]) };
  const field = onlyField(common(results.map(result => read(inner, result))));
  if (!field || field.read === before?.read) return [field];
  const isOwn = ts.isIdentifier(parameter.name) && isSameReference(field.date, parameter.name);
  return isOwn ? [{ ...field, date: given, read: call }] : NO_FIELD;
}

/** `String`, and what libraries call the function that pads, for one whose body cannot be seen. */
const PADS = /^(?:string|(?:zero|left|l)?pad(?:start|left|zeros?|2)?)$/i;

/** `[year, month, day].join('-')`, also with a `map(pad)` in between. */
function joined(reading: Reading, receiver: ts.Expression, given: ts.Expression | undefined): readonly Piece[] {
  const { project } = reading;
  const list = firstSourceOf(project, receiver);
  const separator = given ? evaluate(project, given) : ',';
  const isMapped = ts.isCallExpression(list) && isAccess(list.expression) && lastNameOf(list.expression) === 'map';
  const items = isMapped ? unwrap(list.expression.expression) : list;
  if (!ts.isArrayLiteralExpression(items) || typeof separator !== 'string') return NO_FIELD;
  const mapper = isMapped ? list.arguments[0] : undefined;
  const each = (item: ts.Expression): readonly Piece[] =>
    mapper ? applied(reading, mapper, item, item) : read(reading, item);
  const pieces = asText(items.elements.flatMap((item, index) => [index > 0 ? separator : '', ...each(item)]));
  return pieces.some(isField) && fateBehind(project, receiver, 'list') !== 'unchanged' ? NO_FIELD : pieces;
}

/** The options `{ month: 'long' }`, with which a date is printed as its month alone. */
function asksForMonth(options: ts.Expression | undefined): boolean {
  const [only, other] = options && ts.isObjectLiteralExpression(options) ? options.properties : [];
  return only !== undefined && !other && nameOf(only) === 'month';
}

function method(
  reading: Reading,
  call: ts.CallExpression,
  name: string | undefined,
  receiver: ts.Expression,
): readonly Piece[] | undefined {
  if (name === 'join') return joined(reading, receiver, call.arguments[0]);
  if (name === 'repeat') return isPadding(evaluate(reading.project, receiver)?.toString()) ? [''] : NO_FIELD;
  if (/^toLocale(?:Date)?String$/.test(name ?? '') && asksForMonth(call.arguments[1]))
    return [{ unit: 'month', date: receiver, read: call, offset: 0, form: 'name' }];
  if (!/^(?:toString|toLocaleString|padStart|slice|substr|substring)$/.test(name ?? '')) return undefined;
  const field = onlyField(read(reading, receiver));
  // The last two digits of `getYear()` are right.
  const isCut = name?.startsWith('s') === true && field?.unit === 'shortYear';
  return field && asText([isCut ? { ...field, unit: 'year' } : field]);
}

function called(reading: Reading, call: ts.CallExpression): readonly Piece[] {
  const unit = unitReadBy(call);
  if (unit) return [{ unit, date: (call as Getter).expression.expression, read: call, offset: 0, form: 'number' }];
  const callee = unwrap(call.expression);
  const [first] = call.arguments;
  const own = isAccess(callee) ? method(reading, call, lastNameOf(callee), callee.expression) : undefined;
  return own ?? (first ? applied(reading, callee, first, call) : NO_FIELD);
}

function read(reading: Reading, expression: ts.Expression): readonly Piece[] {
  const node = unwrap(expression);
  if (reading.budget.steps-- <= 0) return NO_FIELD;
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isIdentifier(node)) return variable(reading, node);
  if (ts.isCallExpression(node)) return called(reading, node);
  if (ts.isConditionalExpression(node)) return common([read(reading, node.whenTrue), read(reading, node.whenFalse)]);
  if (ts.isTemplateExpression(node))
    return asText([
      node.head.text,
      ...node.templateSpans.flatMap(span => [...read(reading, span.expression), span.literal.text]),
    ]);
  if (ts.isJsxElement(node) || ts.isJsxFragment(node))
    return asText(node.children.flatMap(child => inMarkup(reading, child)));
  if (ts.isElementAccessExpression(node)) {
    const index = onlyField(read(reading, node.argumentExpression));
    return index ? [{ ...index, form: 'name' }] : NO_FIELD;
  }
  if (!ts.isBinaryExpression(node)) return NO_FIELD;
  const { kind } = node.operatorToken;
  if (kind === EqualsToken) return read(reading, node.right);
  return kind === PlusToken || kind === PlusEqualsToken || kind === MinusToken ? sum(reading, node) : NO_FIELD;
}

function inMarkup(reading: Reading, child: ts.JsxChild): readonly Piece[] {
  if (ts.isJsxText(child)) return [child.text.replace(/\s*\n\s*/g, '')];
  return ts.isJsxExpression(child) && child.expression ? read(reading, child.expression) : NO_FIELD;
}

/** The stretches of the text, or the one field, that an expression gives. */
export function piecesOf(project: Project, expression: ts.Expression): readonly Piece[] {
  return read({ project, bindings: new Map(), budget: { steps: MAX_STEPS } }, expression);
}

/** The field that an expression gives, padded or not. */
export function fieldOf(project: Project, expression: ts.Expression): Field | undefined {
  return onlyField(piecesOf(project, expression));
}
