import ts from 'typescript';
import { ANYTHING, elementPlace, isConstrained, isGeneric, type Place } from '../annotations/model.js';
import { placeOf } from '../annotations/places.js';
import { symbolOfReference } from '../annotations/type-scope.js';
import { usageOf } from '../annotations/usage.js';
import { placeOfTypeNode } from '../annotations/written-places.js';
import type { Project } from '../project/project.js';
import { calleeOf, chosenSignatureOf, holdersOf, type Callee } from '../symbols/callees.js';
import { isPlatformDeclaration } from '../symbols/origins.js';
import { methodDoes, storedBy } from '../syntax/collection-methods.js';
import {
  parameterAt,
  parametersOf,
  signatureIn,
  writtenTypeOf,
  type Parameter,
  type Signature,
} from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { unwrap } from '../syntax/wrappers.js';
import { listValue } from '../values/containers.js';
import { declaredPlaceOf } from '../values/declared-places.js';
import { instantiate } from '../values/property-places.js';
import { isWrittenInCall } from '../values/provenance.js';
import { valuesOf } from '../values/values-of.js';
import type { Fault } from '../values/verdicts/fault.js';
import { judge, judgeComparison } from '../values/verdicts/judge.js';
import { mayBeAnnotated } from './gates/carriers.js';
import { mayBeKnown, mayInterestCatalog } from './gates/shapes.js';
import { mayFaultArguments } from './shortcuts.js';
import { FINE, flowInto, type Site } from './site.js';

type Invocation = ts.CallExpression | ts.NewExpression;

/** `alphas.push(300)`: the checker has erased a tag on the elements, and the collection's declaration has not. */
function storedFaults(project: Project, call: Invocation, { expression, overloads }: Callee): readonly Fault[] {
  const access = unwrap(expression);
  const stored =
    isAccess(access) && mayBeAnnotated(project, call) && isPlatformDeclaration(project, overloads[0]?.declaration)
      ? storedBy(lastNameOf(access), call.arguments ?? [])
      : [];
  if (stored.length === 0 || !isAccess(access)) return FINE;
  const place = elementPlace(declaredPlaceOf(project, access.expression));
  return flowInto(project, place, () => listValue(project, call, stored).items.flatMap(({ values }) => values));
}

/** `T extends Alpha` is written, whatever is inferred for `T`. */
function boundOf(project: Project, type: ts.TypeNode | undefined): Place {
  const declaration =
    type && ts.isTypeReferenceNode(type) ? symbolOfReference(project, type)?.declarations?.[0] : undefined;
  const bound = declaration && ts.isTypeParameterDeclaration(declaration) ? declaration.constraint : undefined;
  // The argument's own type is what is inferred for `T`.
  return bound ? placeOfTypeNode(project, bound).map(part => ({ ...part, literalMatters: 'listed' })) : ANYTHING;
}

function placeOfParameter(
  project: Project,
  call: Invocation,
  signature: Signature,
  parameter: Parameter,
  callee: Callee,
): Place {
  const { checker } = project;
  const [place, type] = [placeOf(project, parameter), writtenTypeOf(parameter)];
  if (!isGeneric(place)) return place;
  const declared = isConstrained(place) ? place : boundOf(project, type);
  if (callee.forwarding || !usageOf(project).markers) return declared;
  const typeOf = (): ts.Type | undefined => {
    // A method's signature comes with its owner's type arguments in place, so only its own call for resolving.
    const own = chosenSignatureOf(project, call);
    const chosen = own?.typeParameters ? checker.getResolvedSignature(call) : own;
    const symbol = chosen?.parameters[parametersOf(signature).indexOf(parameter)];
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  const isWritten = (): boolean => isWrittenInCall(project, call, signature, type);
  // A signature's own type arguments cost a full resolution, so there the cheaper question comes first.
  if ((callee.overloads.length > 1 || callee.overloads[0]?.typeParameters) && !isWritten()) return declared;
  const filled = instantiate(project, place, typeOf);
  return filled.instantiated && isWritten() ? filled.place : declared;
}

function argumentsOf(call: Invocation, { forwarding }: Callee): readonly ts.Expression[] | undefined {
  const args = call.arguments ?? [];
  if (forwarding !== 'apply') return forwarding ? args.slice(1) : args;
  const list = args[1] && unwrap(args[1]);
  return list && ts.isArrayLiteralExpression(list) ? list.elements : undefined;
}

function faultsAgainst(
  project: Project,
  call: Invocation,
  callee: Callee,
  signature: Signature,
  args: readonly ts.Expression[],
): Fault[] {
  const parameters = parametersOf(signature);
  const isSearch = methodDoes(lastNameOf(callee.expression), 'searches') && isPlatformDeclaration(project, signature);
  const placeFor = (parameter: Parameter): Place => placeOfParameter(project, call, signature, parameter, callee);
  const list = listValue(project, call, args);
  const isOwn = mayBeAnnotated(project, call);
  const mayMatter = (argument: ts.Expression): boolean => (isOwn ? mayBeKnown : mayInterestCatalog)(project, argument);
  const isWorthAsking = (index = 0): boolean =>
    args
      .slice(0, index + 1)
      .some((argument, at) => ts.isSpreadElement(argument) || (at === index && mayMatter(argument)));
  const faults = list.items.flatMap(item => {
    const parameter = item.index === undefined ? undefined : parameterAt(signature, item.index);
    const place =
      parameter && !ts.isRestParameter(parameter) && isWorthAsking(item.index) ? placeFor(parameter) : ANYTHING;
    return isConstrained(place) ? (isSearch ? judgeComparison : judge)(project, item.values, place) : [];
  });

  const rest = parameters.at(-1);
  const before = parameters.length - 1;
  if (!rest || !ts.isRestParameter(rest) || args.slice(0, before).some(ts.isSpreadElement)) return faults;
  return [...faults, ...flowInto(project, placeFor(rest), () => [listValue(project, call, args.slice(before))])];
}

/** The faults against the overload that runs. Choosing it checks every argument, so that waits until one has a fault. */
function overloadFaults(
  project: Project,
  call: Invocation,
  callee: Callee,
  args: readonly ts.Expression[],
): readonly Fault[] {
  const signatures = callee.overloads.flatMap(({ declaration }) => declaration ?? []);
  const faultsOf = perObject((signature: Signature) => faultsAgainst(project, call, callee, signature, args));
  const isLongEnough = (signature: Signature): boolean =>
    args.length === 0 || args.some(ts.isSpreadElement) || parameterAt(signature, args.length - 1) !== undefined;
  if (
    !signatures.some(
      signature => (signatures.length === 1 || isLongEnough(signature)) && faultsOf(signature).length > 0,
    )
  )
    return FINE;
  const chosen = chosenSignatureOf(project, call)?.declaration;
  if (!chosen || signatures.length === 1) return chosen ? faultsOf(chosen) : FINE;
  // With an untyped argument the checker takes the first overload that could fit, which need not be the one that runs.
  const isGuess = args.some(argument => project.checker.getTypeAtLocation(argument).flags & ts.TypeFlags.Any);
  return isGuess && signatures.some(rival => takes(project, rival, args) && faultsOf(rival).length === 0)
    ? FINE
    : faultsOf(chosen);
}

/** `const f: Handler = (n: Digit) => …` has constraints that its type does not. */
function heldFunctionFaults(
  project: Project,
  call: Invocation,
  callee: Callee,
  args: readonly ts.Expression[],
): readonly Fault[] {
  const isVariable = callee.overloads.length === 1 && usageOf(project).values && ts.isIdentifier(callee.expression);
  const holder = isVariable ? holdersOf(project, callee.expression)[0] : undefined;
  const held = holder && ts.isVariableDeclaration(holder) ? signatureIn(holder) : undefined;
  return held && held !== callee.overloads[0]?.declaration ? faultsAgainst(project, call, callee, held, args) : FINE;
}

export const argumentFaults: Site<Invocation> = (project, call) => {
  const callee = mayFaultArguments(project, call) ? calleeOf(project, call) : undefined;
  const args = callee && argumentsOf(call, callee);
  if (!callee || !args) return FINE;
  return [
    ...overloadFaults(project, call, callee, args),
    ...storedFaults(project, call, callee),
    ...heldFunctionFaults(project, call, callee, args),
  ];
};

/** Whether an overload could be the one that runs, going by the number of arguments and the kind of each literal. */
function takes(project: Project, signature: Signature, args: readonly ts.Expression[]): boolean {
  const required = parametersOf(signature).filter(
    parameter =>
      ts.isParameter(parameter) && !parameter.questionToken && !parameter.initializer && !parameter.dotDotDotToken,
  );
  return (
    args.length >= required.length &&
    args.every((argument, index) => {
      const parameter = parameterAt(signature, index);
      if (!parameter || ts.isRestParameter(parameter)) return parameter !== undefined;
      const [value] = valuesOf(project, argument);
      return (
        value?.kind !== 'exact' ||
        placeOf(project, parameter).some(
          ({ base }) => base === typeof value.value || base === 'any' || base === 'generic',
        )
      );
    })
  );
}
