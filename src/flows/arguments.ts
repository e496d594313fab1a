import { isTupleTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { inventoryOf } from '../contracts/inventory.js';
import { ANYTHING, elementPlace, hasUserConstraint, isConstrained, isGeneric, type Place } from '../contracts/model.js';
import { placeOf } from '../contracts/places.js';
import { plainPlace } from '../contracts/type-places.js';
import { boundOf } from '../contracts/written-places.js';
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
import { declaredPlaceOf } from '../values/places/declared-places.js';
import { instantiate } from '../values/places/property-places.js';
import { isWrittenInCall } from '../values/places/provenance.js';
import type { Value } from '../values/value.js';
import { mayHaveValue, valuesOf } from '../values/values-of.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

type Invocation = ts.CallExpression | ts.NewExpression;

/** `alphas.push(300)`: the checker has erased a tag on the elements, and the collection's declaration has not. */
function storedFlows(project: Project, call: Invocation, { expression, overloads }: Callee): Flow[] {
  const access = unwrap(expression);
  const isOwnMethod = inventoryOf(project).values && isPlatformDeclaration(project, overloads[0]?.declaration);
  const stored = isOwnMethod ? storedBy(lastNameOf(access), call.arguments ?? []) : [];
  if (!stored[0] || !isAccess(access)) return [];
  const values = (): Value[] => listValue(project, call, stored).items.flatMap(item => item.values);
  return [{ expression: stored[0], place: elementPlace(declaredPlaceOf(project, access.expression)), values }];
}

/** In `debounce(dim)` and `Parameters<typeof dim>`, a tuple is made of parameters that somebody wrote. */
function placeOfParameters(
  project: Project,
  call: Invocation,
  parameter: Parameter,
  callee: Callee,
): Place | undefined {
  const type = writtenTypeOf(parameter);
  const mayBeCopied = ts.isRestParameter(parameter) && type && ts.isTypeReferenceNode(type) && !callee.forwarding;
  if (!mayBeCopied || !inventoryOf(project).values || callee.overloads.length > 1) return undefined;
  const [own] = callee.overloads;
  const rest = (own?.typeParameters ? project.checker.getResolvedSignature(call) : own)?.parameters.at(-1);
  const tuple = rest && project.checker.getTypeOfSymbol(rest);
  const labels = tuple && isTupleTypeReference(tuple) ? tuple.target.labeledElementDeclarations : undefined;
  // The catalog's parameters are left out, or a tag anywhere in the program would turn their reports on.
  const items = labels?.map(label => {
    const place = label && ts.isParameter(label) && !label.dotDotDotToken ? placeOf(project, label) : ANYTHING;
    return hasUserConstraint(place) ? place : ANYTHING;
  });
  return items?.some(isConstrained) ? plainPlace('collection', { items }) : undefined;
}

function placeOfParameter(
  project: Project,
  call: Invocation,
  signature: Signature,
  parameter: Parameter,
  callee: Callee,
): Place {
  const { checker } = project;
  const place = placeOf(project, parameter);
  const type = writtenTypeOf(parameter);
  if (!isGeneric(place)) return place;
  const declared = isConstrained(place) ? place : boundOf(project, type);
  if (callee.forwarding || !inventoryOf(project).inTypes) return declared;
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

function flowsInto(
  project: Project,
  call: Invocation,
  callee: Callee,
  signature: Signature,
  args: readonly ts.Expression[],
): Flow[] {
  const isSearch = methodDoes(lastNameOf(callee.expression), 'searches') && isPlatformDeclaration(project, signature);
  const placeFor = (parameter: Parameter): Place =>
    placeOfParameters(project, call, parameter, callee) ??
    placeOfParameter(project, call, signature, parameter, callee);
  const spread = args.find(ts.isSpreadElement);
  const flows = listValue(project, call, args).items.flatMap((item): Flow[] => {
    const { index = Infinity } = item;
    const target = parameterAt(signature, index);
    const written = args[index];
    const expression = spread && (!written || written.pos >= spread.pos) ? spread : written;
    if (!target || ts.isRestParameter(target) || !expression || !mayHaveValue(expression)) return [];
    return [
      {
        expression,
        target,
        place: placeFor(target),
        values: () => item.values,
        use: isSearch ? 'searched' : undefined,
      },
    ];
  });
  const parameters = parametersOf(signature);
  const rest = parameters.at(-1);
  const before = parameters.length - 1;
  if (!rest || !ts.isRestParameter(rest) || args.slice(0, before).some(ts.isSpreadElement)) return flows;
  const values = (): Value[] => [listValue(project, call, args.slice(before))];
  return [...flows, { expression: call, target: rest, place: placeFor(rest), values }];
}

function overloadFlows(project: Project, call: Invocation, callee: Callee, args: readonly ts.Expression[]): Flow[] {
  const signatures = callee.overloads.flatMap(({ declaration }) => declaration ?? []);
  const flowsOf = perObject((signature: Signature) => flowsInto(project, call, callee, signature, args));
  if (callee.overloads.length === 1) return signatures.flatMap(flowsOf);
  const confirm = (signature: Signature, { expression, place }: Flow): Place | undefined => {
    // With an untyped argument the checker takes the first overload that could fit, which need not be the one that runs.
    const isGuess = args.some(argument => project.checker.getTypeAtLocation(argument).flags & ts.TypeFlags.Any);
    const mayRun =
      chosenSignatureOf(project, call)?.declaration === signature ||
      (isGuess && acceptsArguments(project, signature, args));
    if (!mayRun) return undefined;
    const rivals = isGuess
      ? signatures.filter(rival => rival !== signature && acceptsArguments(project, rival, args))
      : [];
    return [
      ...place,
      ...rivals.flatMap(rival => flowsOf(rival).find(flow => flow.expression === expression)?.place ?? ANYTHING),
    ];
  };
  return signatures
    .filter(signature => args.some(ts.isSpreadElement) || parameterAt(signature, args.length - 1))
    .flatMap(signature => flowsOf(signature).map(flow => ({ ...flow, confirm: () => confirm(signature, flow) })));
}

/** `const f: Handler = (n: Digit) => …` has constraints that its type does not. */
function heldFunctionFlows(
  project: Project,
  call: Invocation,
  callee: Callee,
  args: readonly ts.Expression[],
): readonly Flow[] {
  const isVariable = callee.overloads.length === 1 && inventoryOf(project).values && ts.isIdentifier(callee.expression);
  const holder = isVariable ? holdersOf(project, callee.expression)[0] : undefined;
  const held = holder && ts.isVariableDeclaration(holder) ? signatureIn(holder) : undefined;
  return held && held !== callee.overloads[0]?.declaration ? flowsInto(project, call, callee, held, args) : NO_FLOWS;
}

export const argumentFlows: Site<Invocation> = (project, call) => {
  const callee = calleeOf(project, call);
  const args = callee && argumentsOf(call, callee);
  if (!callee || !args) return NO_FLOWS;
  return [
    ...overloadFlows(project, call, callee, args),
    ...storedFlows(project, call, callee),
    ...heldFunctionFlows(project, call, callee, args),
  ];
};

/** Whether an overload could be the one that runs, going by the number of arguments and the kind of each literal. */
function acceptsArguments(project: Project, signature: Signature, args: readonly ts.Expression[]): boolean {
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
