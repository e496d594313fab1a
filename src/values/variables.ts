import ts from 'typescript';
import { constantOf, evaluate, type Constant } from '../constants/constant.js';
import { isConstrained, type Place } from '../contracts/model.js';
import { typedefsListing } from '../contracts/typedef-lists.js';
import type { Project } from '../project/project.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { isReassigned } from '../symbols/references.js';
import { initializerOf, isAmbient, isAssignment } from '../syntax/declarations.js';
import { contains } from '../syntax/walk.js';
import { valuesOfPlace, valuesOfType } from './declared-values.js';
import { guardsOf } from './guards/guard-index.js';
import { afterGuards } from './guards/guards.js';
import { declaredPlaceOf } from './places/declared-places.js';
import { fieldValuesOf, readValuesOf, tableValuesOf } from './reads.js';
import { counterOf, fallbackBefore, isGivenDefault, reachingValueOf, type Variable } from './storage/assignments.js';
import { isUnchanged } from './storage/unchanged.js';
import { valuesOf } from './values-of.js';
import {
  exactValueOf,
  isUnknown,
  loosen,
  MAX_CARRIED,
  seenFrom,
  unitOf,
  unknown,
  type Value,
  type ValueOfKind,
} from './value.js';
import { judge } from './verdicts/judge.js';

/* The values of a variable, a constant or a property: what it was given, or else what it is declared to hold. */

/**
 * What comes out of a constrained place that was given known values: those values if they fit. If they do not, the
 * fault is reported where they went in, and the place is taken at its word from there on.
 */
export function valuesHeldIn(project: Project, place: Place, given: readonly Value[], node: ts.Node): readonly Value[] {
  if (!isConstrained(place)) return given;
  const declared = valuesOfPlace(place, node);
  const unit = unitOf(declared);
  const inUnit = unit ? given.map(value => ({ ...value, unit })) : given;
  if (unit && declared.every(isUnknown)) return inUnit;
  const kinds = declared.filter(({ kind }) => kind === 'resource');
  const isUsable = given.every(
    value => !isUnknown(value) && (value.kind === 'exact' || value.kind === 'interval' || value.kind === 'unknown'),
  );
  const isPrecise =
    given.every(value => value.kind !== 'interval' || value.interval.certain) &&
    given.every(value => value.kind !== 'unknown' || value.mix);
  if (kinds.length > 0)
    return [
      ...kinds,
      ...given.flatMap(value => (value.kind === 'exact' ? [{ ...value, source: 'computed' as const }] : [])),
    ];
  if (isUsable && isPrecise && judge(project, inUnit, place).length === 0) return inUnit;
  // A value that was worked out in part may lie in a small corner of the declared range.
  const wasComputed = given.some(value => value.kind === 'interval' || value.kind === 'exact');
  return wasComputed ? declared.map(loosen) : declared;
}

/** What the declarations and the type say of an expression whose making cannot be seen. */
export function declaredValuesOf(project: Project, node: ts.Expression): readonly Value[] {
  const place = declaredPlaceOf(project, node);
  return afterGuards(project, node, isConstrained(place) ? valuesOfPlace(place, node) : valuesOfType(project, node));
}

function isBuiltCollection(value: Value): value is ValueOfKind<'container'> {
  return value.kind === 'container' && value.base === 'collection' && value.built === true;
}

/** A stored collection keeps its length and its plain elements. The collections inside it may have changed. */
function withoutNesting(value: ValueOfKind<'container'>): Value {
  const items = value.isTyped || value.items.length > MAX_CARRIED ? [] : value.items;
  return { ...value, items: items.filter(item => !item.values.some(isBuiltCollection)) };
}

/** The values that a variable was given, as they are at `use`. */
function storedValues(
  project: Project,
  declaration: ts.Node,
  source: ts.Expression,
  use: ts.Expression,
  name?: Constant,
): readonly Value[] {
  const expression =
    isAssignment(source) && source.operatorToken.kind === ts.SyntaxKind.EqualsToken ? source.right : source;
  const fresh = valuesOf(project, expression).flatMap(value => {
    if (!isBuiltCollection(value)) return [value];
    return !value.indirect && isUnchanged(project, declaration, expression, use)
      ? [withoutNesting(value)]
      : unknown(use);
  });
  const held = valuesHeldIn(project, declaredPlaceOf(project, use), seenFrom(use, fresh, name), use);
  return name ? held.map(value => (value.names ? value : { ...value, names: [name] })) : held;
}

/** A property that is constant only by convention. If a typedef lists it, its name is all that counts. */
function writableValues(project: Project, node: ts.Expression, constant: Constant): readonly Value[] {
  const place = declaredPlaceOf(project, node);
  const isPlain = !isConstrained(place) && typedefsListing(project, constant).length === 0;
  const declared = (): readonly Value[] => afterGuards(project, node, valuesOfPlace(place, node));
  return isPlain ? (tableValuesOf(project, node) ?? [...fieldValuesOf(project, node), ...declared()]) : declared();
}

function constantValues(project: Project, node: ts.Expression, constant: Constant): readonly Value[] {
  const { declaration, value } = constant;
  const names = [constant];
  if (constant.mutable && !ts.isVariableDeclaration(declaration))
    return writableValues(project, node, constant).map(found => ({ ...found, names }));

  const source =
    ts.isBindingElement(declaration) || ts.isEnumMember(declaration) ? undefined : initializerOf(declaration);
  const made = source && storedValues(project, declaration, source, node, constant);
  if (made && (value === undefined || constant.mutable || made.some(({ kind }) => kind !== 'unknown'))) {
    return afterGuards(project, node, made, { onlyEnclosing: exactValueOf(made) !== undefined });
  }
  if (value !== undefined) {
    const mix =
      ts.isEnumMember(declaration) && declaration.initializer
        ? valuesOf(project, declaration.initializer)[0]?.mix
        : undefined;
    const own: Value = { kind: 'exact', value, source: 'computed', node, indirect: true, names, mix };
    return afterGuards(project, node, valuesHeldIn(project, declaredPlaceOf(project, node), [own], node), {
      onlyEnclosing: true,
    });
  }
  const declared = readValuesOf(project, node);
  // A local that holds whatever a loop or a pattern gives it is no member of anything.
  return isAmbient(constant.root) || constant.root !== declaration
    ? declared.map(found => ({ ...found, names }))
    : declared;
}

/** The constant that `if (!mode) mode = 755` gives a parameter, as `mode = mode || 755` would. */
function fallbackValues(project: Project, node: ts.Identifier, variable: Variable): readonly Value[] {
  const fallback = fallbackBefore(project, variable, node);
  if (!fallback || isConstrained(declaredPlaceOf(project, node))) return [];
  const known = valuesOf(project, fallback).filter(({ kind, mix }) => kind === 'exact' || mix);
  const traced = seenFrom(node, known).map((value): Value => ({ ...value, basis: 'traced' }));
  return afterGuards(project, node, traced, { since: fallback.end });
}

/** `time *= 1000` changes a variable's unit, whatever its declaration says. After `time ??= 5` it has the one it had. */
function unitAfter(project: Project, assignment: ts.BinaryExpression): Value['unit'] {
  const mayKeepValue =
    assignment.operatorToken.kind !== ts.SyntaxKind.EqualsToken && isGivenDefault(project, assignment.left);
  return unitOf(valuesOf(project, mayKeepValue ? assignment.left : assignment));
}

function reassignedValues(project: Project, node: ts.Identifier, variable: Variable): readonly Value[] {
  const counter = counterOf(project, variable);
  if (counter && contains(counter.body, node)) {
    const isTested = guardsOf(project, node).some(guard => contains(counter.body, guard.node));
    return isTested ? unknown(node) : [{ kind: 'interval', interval: counter.interval, node, indirect: true }];
  }
  const source = reachingValueOf(project, variable, node);
  if (!source) {
    const declared = ts.isBindingElement(variable) ? unknown(node) : declaredValuesOf(project, node);
    return [...fallbackValues(project, node, variable), ...declared];
  }
  const stored = storedValues(project, variable, source, node).map(value =>
    value.unit && isAssignment(source) ? { ...value, unit: unitAfter(project, source) } : value,
  );
  // After `n = clamp(n)` or `user ??= guest`, the declaration says too much.
  const values =
    isAssignment(source) && valuesOf(project, source).some(isUnknown)
      ? stored.filter(({ kind }) => kind !== 'nullable').map(loosen)
      : stored;
  return afterGuards(project, node, values, { since: source.end, onlyEnclosing: exactValueOf(values) !== undefined });
}

/** The values of a variable or a property. */
export function referenceValues(project: Project, node: ts.Expression): readonly Value[] {
  if (ts.isIdentifier(node) && node.text === 'undefined') return [{ kind: 'null', node }];
  const constant = constantOf(project, node);
  const builtIn = constant?.value === undefined ? evaluate(project, node) : undefined;
  if (builtIn !== undefined) return [{ kind: 'exact', value: builtIn, source: 'computed', node }];
  if (constant) return constantValues(project, node, constant);
  if (!ts.isIdentifier(node)) return readValuesOf(project, node);

  const declaration = declarationOf(symbolOf(project, node));
  if (
    !declaration ||
    !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration))
  )
    return unknown(node);
  if (isReassigned(project, declaration)) return reassignedValues(project, node, declaration);
  return ts.isParameter(declaration) ? readValuesOf(project, node) : unknown(node);
}
