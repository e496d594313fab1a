import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { implementationOf } from '../../symbols/implementations.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isReassigned, usesOf } from '../../symbols/references.js';
import { isAssignment, parametersOf, returnedBy } from '../../syntax/declarations.js';
import { isAccess, lastNameOf, type Access } from '../../syntax/names.js';
import { isSameReference, isWritten } from '../../syntax/references.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { reachingValueOf } from '../../values/storage/assignments.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import { asText, common, isField, isPadding, NO_FIELD, onlyField, type Field, type Piece } from './fields.js';
import { unitReadBy, type Getter } from './getters.js';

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
  const [a, b] = [read(reading, left), read(reading, right)];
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
  return shifted(a, right) ?? (isPlus ? (shifted(b, left) ?? (isText ? asText([...a, ...b]) : NO_FIELD)) : NO_FIELD);
}

/** A variable holds what it was given, if each later write only pads it: `if (n < 10) n = '0' + n`. */
function variable(reading: Reading, name: ts.Identifier): readonly Piece[] {
  const { project, bindings } = reading;
  const declaration = declarationOf(symbolOf(project, name));
  if (!declaration) return NO_FIELD;
  const bound = bindings.get(declaration);
  if (bound && (!ts.isParameter(declaration) || bindings.has(declaration.name))) return bound;
  if (!ts.isVariableDeclaration(declaration) && !(bound && ts.isParameter(declaration))) return NO_FIELD;
  const initializer = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const start =
    bound ??
    (initializer
      ? read({ ...reading, bindings: new Map([...bindings, [declaration, NO_FIELD]]) }, initializer)
      : NO_FIELD);
  if (!isReassigned(project, declaration)) return start;
  const last = reachingValueOf(project, declaration, name);
  if (last) return read(reading, last);
  const inner = { ...reading, bindings: new Map([...bindings, [declaration, start], [declaration.name, start]]) };
  const writes = usesOf(project, declaration)
    .filter(isWritten)
    .map(write => withWrappers(write).parent);
  return writes.length > 0
    ? common([start, ...writes.map(write => (isAssignment(write) ? read(inner, write) : NO_FIELD))])
    : NO_FIELD;
}

/** What a function makes of a field, which it may pad, or of a date, whose field it may return. */
function applied(reading: Reading, fn: ts.Expression, given: ts.Expression, call: ts.Expression): readonly Piece[] {
  const [name = '', argument] = [lastNameOf(fn), read(reading, given)];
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

function method(
  reading: Reading,
  call: ts.CallExpression,
  name: string | undefined,
  receiver: ts.Expression,
): readonly Piece[] | undefined {
  const [first] = call.arguments;
  if (name === 'join') {
    const [list, separator] = [
      firstSourceOf(reading.project, receiver),
      first ? evaluate(reading.project, first) : ',',
    ];
    const mapped =
      ts.isCallExpression(list) && isAccess(list.expression) && lastNameOf(list.expression) === 'map'
        ? list
        : undefined;
    const items = mapped ? unwrap((mapped.expression as Access).expression) : list;
    if (!ts.isArrayLiteralExpression(items) || typeof separator !== 'string') return NO_FIELD;
    const each = (item: ts.Expression): readonly Piece[] =>
      mapped?.arguments[0] ? applied(reading, mapped.arguments[0], item, item) : read(reading, item);
    return asText(items.elements.flatMap((item, index) => [index > 0 ? separator : '', ...each(item)]));
  }
  if (name === 'repeat') return isPadding(evaluate(reading.project, receiver)?.toString()) ? [''] : NO_FIELD;
  if (
    /^toLocale(?:Date)?String$/.test(name ?? '') &&
    /^\{\s*month:\s*['"]\w+['"],?\s*\}$/.test(call.arguments[1]?.getText() ?? '')
  )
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
  const [callee, [first]] = [unwrap(call.expression), call.arguments];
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
