import ts from 'typescript';
import { isFromCatalog, type Annotation } from '../../contracts/annotation.js';
import { inventoryOf } from '../../contracts/inventory.js';
import { resultTagOf } from '../../contracts/result-tags.js';
import { functionTypeTagOf, instanceTagOf, resultTypeTagOf } from '../../contracts/result-types.js';
import type { Project } from '../../project/project.js';
import {
  alternativesOf,
  calleeOf,
  chosenSignatureOf,
  holdersOf,
  isEmptyResult,
  mayBeAnother,
  type Callee,
} from '../../symbols/callees.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf, providerOf } from '../../symbols/origins.js';
import { isThrowProbe, isValidityTest } from '../../symbols/throw-probes.js';
import { forwardingOf, isCall, writtenCalleeOf, type Call } from '../../syntax/calls.js';
import { droppedAt } from '../../syntax/value-paths.js';
import { unwrap } from '../../syntax/wrappers.js';
import { isIdleCallback, mayBeFunction } from './idle-callbacks.js';
import { dropsResult, isOfLibrary, loopAround } from './loop-callbacks.js';
import { mayBeMutable } from './mutable-receivers.js';
import { overloadsThroughRequire } from './required-defaults.js';
import { unsentRequestOf } from './unsent-requests.js';
import { isWatched } from './watched-calls.js';

/* Finds a call whose result must be used, and is dropped for no other purpose. */

const PARSER = /^(JSON\.(parse|stringify)|URL|RegExp|BigInt|atob|btoa|decodeURI(Component)?|Intl\.\w+)$/;

interface Duty {
  readonly tag: Annotation;
  /** True if the tag is on the returned type, which a call reports failure through, and not by throwing. */
  readonly isFromType: boolean;
}

function tagOfResult(project: Project, call: Call, signature: ts.Signature): Annotation | undefined {
  if (!inventoryOf(project).families.has('result')) return undefined;
  if (ts.isNewExpression(call)) return instanceTagOf(project, signature.getReturnType());
  return signature.declaration && resultTypeTagOf(project, signature.declaration);
}

function dutyOf(project: Project, call: Call, signature: ts.Signature, holders: readonly ts.Node[]): Duty | undefined {
  const own =
    resultTagOf(project, signature, holders) ?? holders.map(holder => functionTypeTagOf(project, holder)).find(Boolean);
  if (own?.name === 'CanIgnoreReturnValue') return undefined;
  const fromType = tagOfResult(project, call, signature);
  if (fromType?.name === 'CheckResult') return { tag: own ?? fromType, isFromType: true };
  return own && { tag: own, isFromType: false };
}

function argumentsOf(call: Call): readonly ts.Expression[] {
  return ts.isTaggedTemplateExpression(call) ? [] : (call.arguments ?? []);
}

/** What holds the function that a call runs. A package may serve a method through a getter: `get json(): Respond`. */
function holdersOfCallee(project: Project, call: Call, { expression }: Callee): readonly ts.Declaration[] {
  // The comment on `const A = class {}` is the class's, which does not cover `new`.
  if (ts.isNewExpression(call)) return [];
  const member = declarationOf(symbolOf(project, expression));
  const isServed = member && ts.isGetAccessor(member) && providerOf(project, member) === 'package';
  return isServed ? [member] : holdersOf(project, expression);
}

/** What the function that a call runs asks of it, where it is certain which function that is. */
function dutyAt(project: Project, call: Call, callee: Callee): Duty | undefined {
  const holders = holdersOfCallee(project, call, callee);
  const ask = (signature: ts.Signature): Duty | undefined => dutyOf(project, call, signature, holders);
  const duties = callee.overloads.map(ask);
  if (!duties.some(Boolean)) return undefined;

  // `.call` and `.apply` do not say which overload runs, so all must agree.
  const chosen = chosenSignatureOf(project, call);
  const agreed = duties.every(Boolean) ? duties[0] : undefined;
  const duty = chosen ? ask(chosen) : agreed;
  const mayRunCallback = (): boolean =>
    argumentsOf(call)
      .slice(1)
      .some(argument => mayBeFunction(project, argument));
  if (!duty || (isFromCatalog(duty.tag) && duties.includes(undefined) && mayRunCallback())) return undefined;

  const isOnHolder = resultTagOf(project, undefined, holders.slice(0, 1)) !== undefined;
  if (!isOnHolder && mayBeAnother(project, callee.expression, holders)) return undefined;
  const alternatives = alternativesOf(project, callee);
  const asksToo = (signature: ts.Signature): boolean => dutyOf(project, call, signature, []) !== undefined;
  return alternatives.every(overloads => overloads.some(asksToo)) ? duty : undefined;
}

function hasNoResult(project: Project, call: Call, { forwarding, overloads }: Callee): boolean {
  // Without `strictBindCallApply`, the type of `f.call(…)` is `any`.
  const declared = forwarding ? overloads.map(overload => overload.getReturnType()) : [];
  return [project.checker.getTypeAtLocation(call), ...declared].some(type => isEmptyResult(project, type));
}

/** Whether the callback that an entry's function runs, if any, leaves everything as it is. */
function runsNothing(project: Project, call: Call, { forwarding }: Callee, tag: Annotation): boolean {
  const position = 'entry' in tag ? tag.entry.callback : undefined;
  if (position === undefined) return true;
  const args = argumentsOf(call).slice(forwarding ? 1 : 0);
  const callback = args[position];
  const isIdleCall = (inner: Call): boolean => {
    const duty = dutyOfCall(project, inner);
    return duty !== undefined && isFromCatalog(duty.tag);
  };
  if (forwarding === 'apply' || args.some(ts.isSpreadElement)) return false;
  return !callback || isIdleCallback(project, callback, isIdleCall);
}

function typedCalleeOf(project: Project, call: Call): Callee | undefined {
  const callee = calleeOf(project, call);
  if (!callee || callee.overloads.length > 0 || !ts.isCallExpression(call)) return callee;
  return { ...callee, overloads: overloadsThroughRequire(project, callee.expression) };
}

function dutyOfCall(project: Project, call: Call): Duty | undefined {
  if (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword) return undefined;
  const callee = project.prefilter(project, call, 'result') ? typedCalleeOf(project, call) : undefined;
  const duty = callee && dutyAt(project, call, callee);
  if (duty && mayBeMutable(project, call, duty.tag)) return undefined;
  return duty && !hasNoResult(project, call, callee) && runsNothing(project, call, callee, duty.tag) ? duty : undefined;
}

/** Whether a statement only makes a call whose answer may be to throw: a tagged one, or the platform's parsers. */
function isProbe(project: Project, statement: ts.Statement): boolean {
  const value = ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
  const call = value && ts.isAwaitExpression(value) ? unwrap(value.expression) : value;
  if (!call || !isCall(call)) return false;
  return PARSER.test(globalNameOf(project, writtenCalleeOf(call)) ?? '') || dutyOfCall(project, call) !== undefined;
}

/** `call() satisfies T`, and a statement under `@ts-expect-error`, are there for the compiler. */
function isTypeTest(call: Call, statement: ts.Node): boolean {
  const wrapper = ts.findAncestor(call, node => (node === statement ? 'quit' : ts.isSatisfiesExpression(node)));
  if (wrapper) return true;
  const { text } = statement.getSourceFile();
  const comments = ts.getLeadingCommentRanges(text, statement.pos) ?? [];
  return comments.some(({ pos, end }) => /^\/[/*]+\s*@ts-expect-error/.test(text.slice(pos, end)));
}

/** Whether the statement around a call shows that it is made for its type, to throw, or for the time that it takes. */
function hasOtherPurpose(project: Project, call: Call, statement: ts.Node, { tag, isFromType }: Duty): boolean {
  if (isTypeTest(call, statement)) return true;
  if (isFromCatalog(tag) && isWatched(statement)) return true;
  if (isFromType) return false;
  // With `.call`, even `Map.prototype.has` throws, which tells a real map from a fake.
  const canThrow = !('entry' in tag && tag.entry.neverThrows) || forwardingOf(call) !== undefined;
  const isInTry = ts.isBlock(statement.parent) && ts.isTryStatement(statement.parent.parent);
  if (!canThrow && isInTry && isOfLibrary(tag)) return false;
  return isThrowProbe(project, statement) || (canThrow && isValidityTest(statement, next => isProbe(project, next)));
}

/** The duty of a call of the user's own function that only passes a request on. */
function dutyOfRequest(project: Project, call: Call): Duty | undefined {
  const tag = unsentRequestOf(project, call, inner => dutyOfCall(project, inner)?.tag);
  const callee = tag && calleeOf(project, call);
  const isLifted = callee && resultTagOf(project, callee.overloads[0], holdersOf(project, callee.expression));
  return tag && !isLifted ? { tag, isFromType: false } : undefined;
}

/** The tag that asks for a call's result to be used, if the result is dropped. */
export function ignoredResultTag(project: Project, call: Call): Annotation | undefined {
  const dropper = droppedAt(call);
  const loop = dropper ? undefined : loopAround(call);
  const duty = (dropper ?? loop) && (dutyOfCall(project, call) ?? dutyOfRequest(project, call));
  if (!duty || (loop && !dropsResult(project, loop, call, duty.tag))) return undefined;
  const statement = dropper ?? (loop && droppedAt(loop));
  return statement && hasOtherPurpose(project, call, statement, duty) ? undefined : duty.tag;
}
