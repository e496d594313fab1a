import ts from 'typescript';
import { ANYTHING, elementPlace, isConstrained, isGeneric, type Place } from '../annotations/model.js';
import { placeOf } from '../annotations/places.js';
import { placeOfTypeNode } from '../annotations/written-places.js';
import { symbolOfReference } from '../annotations/type-scope.js';
import { usageOf } from '../annotations/usage.js';
import type { Project } from '../project/project.js';
import {
  parameterAt,
  parametersOf,
  signatureIn,
  writtenTypeOf,
  type Parameter,
  type Signature,
} from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { calleeDeclarationOf, calleeOf, chosenSignatureOf, type Callee } from '../values/calls.js';
import { listValue } from '../values/containers.js';
import { declaredPlaceOf } from '../values/declared-places.js';
import { instantiate } from '../values/property-places.js';
import { valuesOf } from '../values/values-of.js';
import type { Fault } from '../values/verdicts/fault.js';
import { judge, judgeComparison } from '../values/verdicts/judge.js';
import { isWrittenInCall } from '../values/provenance.js';
import { mayFaultArguments } from './shortcuts.js';
import { FINE, flowInto, type Site } from './site.js';

type Invocation = ts.CallExpression | ts.NewExpression;

const SEARCHES = new Set(['includes', 'indexOf', 'lastIndexOf', 'has', 'get', 'delete']);

/** The arguments that a collection's own method stores in it. */
const STORES = new Map<string | undefined, (args: readonly ts.Expression[]) => readonly ts.Expression[]>([
  ['push', args => args],
  ['unshift', args => args],
  ['add', args => args],
  ['fill', args => args.slice(0, 1)],
  ['splice', args => args.slice(2)],
]);

function isStandard({ program }: Project, signature: Signature | undefined): boolean {
  return signature !== undefined && program.isSourceFileDefaultLibrary(signature.getSourceFile());
}

/** `alphas.push(300)`: the checker has erased a tag on the elements, and the collection's declaration has not. */
function storedFaults(project: Project, call: Invocation, { expression, overloads }: Callee): readonly Fault[] {
  const access = unwrap(expression);
  const stored =
    isAccess(access) && isStandard(project, overloads[0]?.declaration) ? STORES.get(lastNameOf(access)) : undefined;
  if (!stored || !isAccess(access)) return FINE;
  const place = elementPlace(declaredPlaceOf(project, access.expression));
  return flowInto(project, place, () =>
    listValue(project, call, stored(call.arguments ?? [])).items.flatMap(({ values }) => values),
  );
}

function mayBeConstrained(project: Project, signature: Signature | undefined): boolean {
  const places = signature ? parametersOf(signature).map(parameter => placeOf(project, parameter)) : [];
  return places.some(place => isConstrained(place) || (isGeneric(place) && usageOf(project).markers));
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
  if (callee.forwarding || !usageOf(project).markers || !isWrittenInCall(project, call, signature, type)) {
    return isConstrained(place) ? place : boundOf(project, type);
  }
  const typeOf = (): ts.Type | undefined => {
    // A method's signature comes with its owner's type arguments in place, so only its own call for resolving.
    const own = chosenSignatureOf(project, call);
    const chosen = own?.typeParameters ? checker.getResolvedSignature(call) : own;
    const symbol = chosen?.parameters[parametersOf(signature).indexOf(parameter)];
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  return instantiate(project, place, typeOf).place;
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
  const isSearch = SEARCHES.has(lastNameOf(callee.expression) ?? '') && isStandard(project, signature);
  const placeFor = (parameter: Parameter): Place => placeOfParameter(project, call, signature, parameter, callee);
  const list = listValue(project, call, args);
  const faults = list.items.flatMap(item => {
    const parameter = item.index === undefined ? undefined : parameterAt(signature, item.index);
    const place = parameter && !ts.isRestParameter(parameter) ? placeFor(parameter) : ANYTHING;
    return isConstrained(place) ? (isSearch ? judgeComparison : judge)(project, item.values, place) : [];
  });

  const rest = parameters.at(-1);
  const before = parameters.length - 1;
  if (!rest || !ts.isRestParameter(rest) || args.slice(0, before).some(ts.isSpreadElement)) return faults;
  return [...faults, ...flowInto(project, placeFor(rest), () => [listValue(project, call, args.slice(before))])];
}

export const argumentFaults: Site<Invocation> = (project, call) => {
  const callee = mayFaultArguments(project, call) ? calleeOf(project, call) : undefined;
  const args = callee && argumentsOf(call, callee);
  if (!callee || !args) return FINE;
  const stored = storedFaults(project, call, callee);
  if (stored.length > 0) return stored;

  // `const f: Handler = (/** @IntRange(0, 9) */ n) => …` has tags that its type does not.
  const holder =
    callee.overloads.length === 1 && usageOf(project).values ? calleeDeclarationOf(project, call) : undefined;
  const held = holder && ts.isVariableDeclaration(holder) ? signatureIn(holder) : undefined;
  const isDeclared = callee.overloads.some(({ declaration }) => mayBeConstrained(project, declaration));
  const signature = isDeclared
    ? chosenSignatureOf(project, call)?.declaration
    : mayBeConstrained(project, held)
      ? held
      : undefined;
  if (!signature) return FINE;
  // With an untyped argument the checker takes the first overload that could fit, which need not be the one that runs.
  const isGuess =
    callee.overloads.length > 1 &&
    args.some(argument => project.checker.getTypeAtLocation(argument).flags & ts.TypeFlags.Any);
  const faults = faultsAgainst(project, call, callee, signature, args);
  if (!isGuess || faults.length === 0) return faults;
  const rivals = callee.overloads.flatMap(({ declaration }) =>
    declaration && declaration !== signature && takes(project, declaration, args) ? [declaration] : [],
  );
  return rivals.some(rival => faultsAgainst(project, call, callee, rival, args).length === 0) ? FINE : faults;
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
