import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { lineageOf } from '../symbols/inheritance.js';
import { bodyOf, writtenTypeOf } from '../syntax/declarations.js';
import { annotationsFrom, annotationsOn } from './annotation.js';
import { isEmpty, withConstraint } from './constraints.js';
import { inventoryOf } from './inventory.js';
import { ANYTHING, isConstrained, isGeneric, isKind, withoutLimits, type Constraint, type Place } from './model.js';
import { applyConstraints } from './tag-application.js';
import { placeOfType, plainPlace } from './type-places.js';
import { constraintsOf } from './value-tags.js';
import { boundOf, placeOfAliasBody, placeOfTypeNode } from './written-places.js';

function writtenPlace(project: Project, declaration: ts.Node): Place | undefined {
  const [parameter] = ts.isSetAccessor(declaration) ? declaration.parameters : [];
  const type = writtenTypeOf(parameter ?? declaration);
  if (!type) return undefined;
  const place = placeOfTypeNode(project, type);
  // JSDoc may give a rest parameter the type of one argument.
  const isBareRest = ts.isParameter(declaration) && declaration.dotDotDotToken && type.flags & ts.NodeFlags.JSDoc;
  return isBareRest && !place.some(({ base }) => base === 'collection')
    ? plainPlace('collection', { element: place })
    : place;
}

function inferredPlace(project: Project, declaration: ts.Node): Place {
  const { checker } = project;
  const isCallable = ts.isFunctionLike(declaration) && !ts.isAccessor(declaration);
  const type = isCallable
    ? checker.getSignatureFromDeclaration(declaration)?.getReturnType()
    : checker.getTypeAtLocation(declaration);
  const place = type ? placeOfType(project, type) : ANYTHING;
  // `let x = null` and `[]` in JavaScript say nothing about what is to come.
  const isUnhelpful = place.length === 0 && !(isCallable && type && type.flags & ts.TypeFlags.Void);
  return isUnhelpful ? ANYTHING : withoutLimits(place);
}

/** What a tag applies to: for a type parameter, that is its bound. */
function boundOrWritten(project: Project, declaration: ts.Node, written: Place | undefined): Place {
  const bound = written && isGeneric(written) ? boundOf(project, writtenTypeOf(declaration)) : ANYTHING;
  return bound === ANYTHING ? (written ?? inferredPlace(project, declaration)) : bound;
}

/** What a declaration accepts before its own tags apply. For a signature, this is about its result. */
export function untaggedPlaceOf(project: Project, declaration: ts.Node): Place {
  if (ts.isTypeAliasDeclaration(declaration) || ts.isJSDocTypedefTag(declaration))
    return placeOfAliasBody(project, declaration);
  return boundOrWritten(project, declaration, writtenPlace(project, declaration));
}

/** The ranges and sizes that a property has for itself, from its tags or from a type with no alternatives. */
function limitsOf(project: Project, source: ts.Node, declaration: ts.Node): readonly Constraint[] {
  const [only, other] = writtenPlace(project, source) ?? [];
  const marked = other ? [] : (only?.constraints ?? []);
  const tagged = constraintsOf(project, annotationsFrom(project, source, declaration));
  return [...marked, ...tagged].filter(({ kind, origin }) => !origin.isLimit && (kind === 'range' || kind === 'size'));
}

/**
 * The constraints of the nearest declaration in the lineage that has value tags. A redeclared property also keeps
 * the limits of its bases, since its object still passes for one of theirs.
 */
export function taggedConstraints(project: Project, declaration: ts.Node): readonly Constraint[] {
  const nearest = nearestConstraints(project, declaration);
  if (!ts.isPropertySignature(declaration) && !ts.isPropertyDeclaration(declaration)) return nearest;
  const bases = lineageOf(project, declaration).slice(1);
  const all = bases.flatMap(base => limitsOf(project, base, declaration)).reduce(withConstraint, nearest);
  // Limits that exclude each other are reported on the property, which then keeps its own.
  const own = bases.length > 0 ? limitsOf(project, declaration, declaration) : [];
  return own.reduce(withConstraint, all).some(isEmpty) ? nearest : all;
}

function nearestConstraints(project: Project, declaration: ts.Node): readonly Constraint[] {
  const own = constraintsOf(project, annotationsFrom(project, declaration, declaration));
  if (own.length > 0) return own;
  for (const source of lineageOf(project, declaration)) {
    const constraints = constraintsOf(project, annotationsFrom(project, source, declaration));
    if (constraints.length > 0) return constraints;
    // An override that states a constraint in its type replaces the inherited one.
    const isOverload = ts.isFunctionLike(source.parent) ? !bodyOf(source.parent) : !bodyOf(source);
    if (!isOverload && isConstrained(writtenPlace(project, source) ?? [])) break;
  }
  return [];
}

/** The first written type in the lineage, since an override or a callback may leave its own out. */
function inheritedPlace(project: Project, lineage: readonly ts.Node[]): Place | undefined {
  for (const source of lineage) {
    const place = writtenPlace(project, source);
    if (place) return place;
  }
  return undefined;
}

/** A resource tag or a unit on an enum, a namespace or an object gives its kind to every member. */
function containerKinds(project: Project, member: ts.Node): readonly Constraint[] {
  const container = ts.findAncestor(member.parent, node =>
    ts.isVariableDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node)
      ? true
      : ts.isFunctionLike(node) && 'quit',
  );
  if (!container || ts.isFunctionLike(member) || ts.isParameter(member)) return [];
  const kinds = constraintsOf(project, annotationsOn(project, container)).filter(isKind);
  return kinds.length > 0 ? kinds : containerKinds(project, container);
}

/** What a parameter, property, accessor or variable accepts, or what a signature may return. */
export const placeOf = perProject((project, declaration: ts.Node): Place => {
  const written = writtenPlace(project, declaration) ?? inheritedPlace(project, lineageOf(project, declaration));
  const tagged = taggedConstraints(project, declaration);
  const constraints = tagged.length > 0 || !inventoryOf(project).values ? tagged : containerKinds(project, declaration);
  if (constraints.length === 0) return written ?? ANYTHING;
  const bounded = applyConstraints(project, boundOrWritten(project, declaration, written), constraints);
  // A bound such as `BufferSource` has no length, though most of what extends it has.
  return written && isGeneric(written) && !isConstrained(bounded)
    ? applyConstraints(project, written, constraints)
    : bounded;
}, ANYTHING);
