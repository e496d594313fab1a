import ts from 'typescript';
import { constantOf, evaluate } from '../constants/constant.js';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { calleeOf } from '../symbols/callees.js';
import { isPlatformDeclaration } from '../symbols/origins.js';
import { operation } from '../syntax/chains.js';
import { initializerOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { guardsOf } from './guards/guard-index.js';
import { contentsOf } from './storage/contents.js';
import { settingOf } from './storage/fields.js';
import { firstSourceOf } from './storage/sources.js';

/* Counts the bytes of a key or an IV, by following the calls that make it. */

type Invocation = ts.CallExpression | ts.NewExpression;

/** A string, or one that stands for it with the same length and alphabet; or a number of bytes. */
type Data = string | number;

type Maker = (
  project: Project,
  args: readonly ts.Expression[],
  receiver: ts.Expression | undefined,
) => Data | undefined;

/** The longest key that we measure, in bytes. */
const MOST_BYTES = 1024;

const DIGEST_BYTES = new Map(Object.entries({ md5: 16, sha1: 20, sha224: 28, sha256: 32, sha384: 48, sha512: 64 }));

function countAt(project: Project, argument: ts.Expression | undefined): number | undefined {
  const count = argument && evaluate(project, argument);
  return typeof count === 'number' && Number.isInteger(count) && count >= 0 && count <= MOST_BYTES ? count : undefined;
}

function encodingAt(project: Project, argument: ts.Expression | undefined): BufferEncoding | undefined {
  const name = argument ? evaluate(project, argument) : 'utf8';
  return typeof name === 'string' && Buffer.isEncoding(name) ? name : undefined;
}

/** Random bytes have a known length as text only in these encodings. */
function encoded(project: Project, data: Data | undefined, argument: ts.Expression | undefined): Data | undefined {
  const encoding = encodingAt(project, argument);
  const isFixed = encoding === 'hex' || encoding === 'base64' || encoding === 'base64url';
  return typeof data === 'number' && isFixed ? Buffer.alloc(data).toString(encoding) : undefined;
}

const sizedBy =
  (position: number): Maker =>
  (project, args) =>
    countAt(project, args[position]);

/** The number of bytes in `[1, 2, 3]`. */
function listedIn(list: ts.Expression | undefined): number | undefined {
  const isPlain = list && ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isSpreadElement);
  return isPlain ? list.elements.length : undefined;
}

const decoded: Maker = (project, [source, encodingName, length]) => {
  const data = source && (listedIn(source) ?? dataOf(project, source));
  const encoding = encodingAt(project, encodingName);
  if (typeof data === 'number') return encodingName || length ? undefined : data;
  return data === undefined || !encoding ? undefined : Buffer.from(data, encoding).length;
};

const sliced: Maker = (project, args, receiver) => {
  const data = receiver && dataOf(project, receiver);
  const bounds = args.map(argument => countAt(project, argument));
  if (data === undefined || bounds.includes(undefined)) return undefined;
  return typeof data === 'string' ? data.slice(...bounds) : new Uint8Array(data).subarray(...bounds).length;
};

/** From 0, `substring` and `substr` cut as `slice` does. */
const prefix: Maker = (project, args, receiver) =>
  countAt(project, args[0]) === 0 ? sliced(project, args, receiver) : undefined;

const digest: Maker = (project, [encoding], receiver) => {
  let call = receiver && firstSourceOf(project, receiver);
  while (call && ts.isCallExpression(call) && isAccess(call.expression) && lastNameOf(call.expression) === 'update')
    call = firstSourceOf(project, call.expression.expression);
  if (!call || !ts.isCallExpression(call) || !/^create(Hash|Hmac)$/.test(lastNameOf(call.expression) ?? ''))
    return undefined;
  const name = call.arguments[0] && evaluate(project, call.arguments[0]);
  const length = DIGEST_BYTES.get(String(name).toLowerCase());
  return encoding ? encoded(project, length, encoding) : length;
};

/** By the name of the platform's function, and of its owner where the name is not enough. */
const MAKERS = new Map<string, Maker>([
  ...['randomBytes', 'alloc', 'allocUnsafe'].map(name => [name, sizedBy(0)] as const),
  ['scryptSync', sizedBy(2)],
  ['pbkdf2Sync', sizedBy(3)],
  ['Uint8Array', (project, args) => (args.length === 1 ? (countAt(project, args[0]) ?? listedIn(args[0])) : undefined)],
  ['Buffer', (project, args, receiver) => countAt(project, args[0]) ?? decoded(project, args, receiver)],
  ['Buffer.from', decoded],
  ['encode', decoded],
  ['getRandomValues', decoded],
  [
    'toString',
    (project, args, receiver) =>
      args.length === 1 ? encoded(project, receiver && dataOf(project, receiver), args[0]) : undefined,
  ],
  ['slice', sliced],
  ['subarray', sliced],
  ...['substring', 'substr'].map(name => [name, prefix] as const),
  ['digest', digest],
]);

function madeBy(project: Project, call: Invocation): Data | undefined {
  const callee = unwrap(call.expression);
  const name = lastNameOf(call.expression) ?? '';
  const receiver = isAccess(callee) ? callee.expression : undefined;
  const make = MAKERS.get(name) ?? (receiver && MAKERS.get(`${lastNameOf(receiver) ?? ''}.${name}`));
  const isPlatforms = make && isPlatformDeclaration(project, calleeOf(project, call)?.overloads[0]?.declaration);
  return isPlatforms ? make(project, call.arguments ?? [], receiver) : undefined;
}

function unlessEmpty(data: Data | undefined): Data | undefined {
  return data === '' || data === 0 ? undefined : data;
}

/** What a field or the property of a constant object was given. */
function heldBy(project: Project, read: ts.Expression): ts.Expression | undefined {
  const found = isAccess(read) ? contentsOf(project, read) : undefined;
  const isOne = found?.expressions.length === 1 && found.trust !== 'doubtful';
  const held = isOne ? found.expressions[0] : settingOf(project, read);
  return held && unlessEmpty(dataOf(project, held)) !== undefined ? held : undefined;
}

const dataOf: (project: Project, expression: ts.Expression) => Data | undefined = perProject(
  (project, expression: ts.Expression) => {
    const node = unwrap(expression);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return madeBy(project, node);
    // `process.env.KEY ?? ''` only pleases the compiler, but a fallback with some text is meant to work.
    const fallback = operation(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken);
    if (fallback) return unlessEmpty(dataOf(project, fallback.left)) ?? unlessEmpty(dataOf(project, fallback.right));
    const text = evaluate(project, node);
    const constant = constantOf(project, node);
    if (typeof text === 'string') return text;
    const isHeld = constant && !constant.mutable && ts.isVariableDeclaration(constant.root);
    const source = isHeld ? initializerOf(constant.root) : heldBy(project, node);
    const data = source && dataOf(project, source);
    // A value that is tested first, as in `if (key.length !== 32) throw …`, may never get here.
    return data !== undefined && guardsOf(project, node).length === 0 ? data : undefined;
  },
  undefined,
);

/** How many bytes a key, an IV or the like has, where the code that makes it can be seen. A string counts as UTF-8. */
export function byteLengthOf(project: Project, expression: ts.Expression): number | undefined {
  const data = dataOf(project, expression);
  return typeof data === 'string' ? Buffer.byteLength(data) : data;
}
