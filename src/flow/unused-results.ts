import ts from 'typescript';
import { isFromCatalog, type Annotation } from '../annotations/annotation.js';
import { isEmptyResult } from '../annotations/applicability.js';
import { instanceTagOf, resultTagOf, resultTypeTagOf } from '../annotations/result-tags.js';
import type { Project } from '../project/project.js';
import { signatureIn } from '../syntax/declarations.js';
import { calleeDeclarationOf, calleeOf, chosenSignatureOf, type Call } from '../values/calls.js';
import { droppedAt, isThrowProbe } from './dropped-results.js';
import { mayCallTagged, mayUse } from './shortcuts.js';

interface Demand {
  readonly tag: Annotation;
  /** True if the tag is on the returned type, which a call reports failure through, and not by throwing. */
  readonly isFromType: boolean;
}

function demandOf(
  project: Project,
  call: Call,
  signature: ts.Signature,
  holder: ts.Node | undefined,
): Demand | undefined {
  const { declaration } = signature;
  const carriers = [holder && signatureIn(holder), holder, declaration].flatMap(carrier => carrier ?? []);
  const own = carriers.map(carrier => resultTagOf(project, carrier)).find(Boolean);
  if (own?.name === 'CanIgnoreReturnValue') return undefined;
  const fromType = !mayUse(project, 'result')
    ? undefined
    : ts.isNewExpression(call)
      ? instanceTagOf(project, signature.getReturnType())
      : declaration && resultTypeTagOf(project, declaration);
  if (fromType?.name === 'CheckResult') return { tag: own ?? fromType, isFromType: true };
  return own && { tag: own, isFromType: false };
}

/** In untyped code, `replace(pattern, x)` may be the overload that runs a callback. */
function mayRunCallback({ checker }: Project, call: Call): boolean {
  const args = ts.isTaggedTemplateExpression(call) ? [] : (call.arguments ?? []);
  return args.slice(1).some(argument => {
    const type = checker.getTypeAtLocation(argument);
    return (
      (type.flags & ts.TypeFlags.Any) !== 0 ||
      (type.isUnion() ? type.types : [type]).some(part => part.getCallSignatures().length > 0)
    );
  });
}

/** The tag that asks for a call's result to be used, if the result is dropped. */
export function ignoredResultTag(project: Project, call: Call): Annotation | undefined {
  const dropper = droppedAt(call);
  if (!dropper || (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword)) return undefined;
  const callee = mayCallTagged(project, 'result', call) ? calleeOf(project, call) : undefined;
  if (!callee) return undefined;

  const holder = mayUse(project, 'result') ? calleeDeclarationOf(project, call) : undefined;
  const demands = callee.overloads.map(overload => demandOf(project, call, overload, holder));
  if (!demands.some(Boolean)) return undefined;
  const chosen = chosenSignatureOf(project, call);
  // `.call` and `.apply` do not say which overload runs, so all must agree.
  const demand = chosen ? demandOf(project, call, chosen, holder) : demands.every(Boolean) ? demands[0] : undefined;
  if (!demand || (!demand.isFromType && isThrowProbe(dropper))) return undefined;

  const results = callee.forwarding ? callee.overloads.map(overload => overload.getReturnType()) : [];
  if ([project.checker.getTypeAtLocation(call), ...results].some(type => isEmptyResult(project, type)))
    return undefined;
  const isAmbiguous = isFromCatalog(demand.tag) && demands.includes(undefined) && mayRunCallback(project, call);
  return isAmbiguous ? undefined : demand.tag;
}
