import { unionConstituents } from 'ts-api-utils';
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
import { isThrowProbe, isValidityTest } from '../../symbols/throw-probes.js';
import type { Call } from '../../syntax/calls.js';
import { droppedAt } from '../../syntax/value-paths.js';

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

/** In untyped code, `replace(pattern, x)` may be the overload that runs a callback. */
function mayRunCallback({ checker }: Project, call: Call): boolean {
  const args = ts.isTaggedTemplateExpression(call) ? [] : (call.arguments ?? []);
  return args
    .slice(1)
    .flatMap(argument => unionConstituents(checker.getTypeAtLocation(argument)))
    .some(type => (type.flags & ts.TypeFlags.Any) !== 0 || type.getCallSignatures().length > 0);
}

/** What the function that a call runs asks of it, where it is certain which function that is. */
function dutyAt(project: Project, call: Call, callee: Callee): Duty | undefined {
  // The comment on `const A = class {}` is the class's, which does not cover `new`.
  const holders = ts.isNewExpression(call) ? [] : holdersOf(project, callee.expression);
  const ask = (signature: ts.Signature): Duty | undefined => dutyOf(project, call, signature, holders);
  const duties = callee.overloads.map(ask);
  if (!duties.some(Boolean)) return undefined;

  // `.call` and `.apply` do not say which overload runs, so all must agree.
  const chosen = chosenSignatureOf(project, call);
  const duty = chosen ? ask(chosen) : duties.every(Boolean) ? duties[0] : undefined;
  if (!duty || (isFromCatalog(duty.tag) && duties.includes(undefined) && mayRunCallback(project, call)))
    return undefined;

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

/** The tag that asks for a call's result to be used, if the result is dropped. */
export function ignoredResultTag(project: Project, call: Call): Annotation | undefined {
  const dropper = droppedAt(call);
  if (!dropper || (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword)) return undefined;
  const callee = project.prefilter(project, call, 'result') ? calleeOf(project, call) : undefined;
  const duty = callee && dutyAt(project, call, callee);
  if (!duty || hasNoResult(project, call, callee)) return undefined;
  const isProbe = isThrowProbe(project, dropper) || (isFromCatalog(duty.tag) && isValidityTest(dropper));
  return isProbe && !duty.isFromType ? undefined : duty.tag;
}
