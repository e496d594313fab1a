import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isEmptyResult } from '../symbols/callees.js';
import { lineageOf } from '../symbols/inheritance.js';
import { writtenTypeOf, type Signature } from '../syntax/declarations.js';
import { isNullishNode } from '../syntax/type-nodes.js';
import { annotationsOn, type Annotation } from './annotation.js';
import { decisiveTag, isAboutInstances } from './result-tags.js';
import { CONTAINERS } from './type-places.js';
import { aliasOf, expandOnce, typeArgumentsOf, type ScopedType } from '../symbols/written-types.js';

/** What happens to a value of the type: a function returns it, or it is itself called. */
type Role = 'returned' | 'called';

/** A function type's tag is about its calls, unless they give nothing, as with a function that unsubscribes. */
function roleOfAlias(project: Project, symbol: ts.Symbol): Role {
  const signatures = project.checker.getDeclaredTypeOfSymbol(symbol).getCallSignatures();
  return signatures.every(signature => isEmptyResult(project, signature.getReturnType())) ? 'returned' : 'called';
}

function tagOfNamedType(project: Project, symbol: ts.Symbol | undefined, role: Role): Annotation | undefined {
  if (!symbol) return undefined;
  const alias = aliasOf(symbol);
  const onAlias = alias && decisiveTag(annotationsOn(project, alias));
  if (onAlias) return roleOfAlias(project, symbol) === role ? onAlias : undefined;
  const owners = (symbol.declarations ?? []).filter(node => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  const onOwners = owners.flatMap(owner => annotationsOn(project, owner));
  return role === 'returned' ? decisiveTag(onOwners.filter(isAboutInstances)) : undefined;
}

/** A union has a tag if all of its parts do. */
function commonTag(tags: readonly (Annotation | undefined)[]): Annotation | undefined {
  return tags.every(Boolean) ? decisiveTag(tags.flatMap(tag => tag ?? [])) : undefined;
}

/** How many type nodes one question may visit, since aliases can refer to themselves. */
const MAX_STEPS = 200;

function tagOfWrittenType(project: Project, written: ts.TypeNode, role: Role): Annotation | undefined {
  let steps = 0;
  const follow = (type: ScopedType | undefined): Annotation | undefined => {
    if (!type || ++steps > MAX_STEPS) return undefined;
    const { node } = type;
    if (ts.isUnionTypeNode(node))
      return commonTag(node.types.filter(part => !isNullishNode(part)).map(part => follow({ ...type, node: part })));
    const { symbol, next } = expandOnce(project, type);
    if (CONTAINERS.get(symbol?.name ?? '') === 'promise') return follow(typeArgumentsOf(type)[0]);
    return tagOfNamedType(project, symbol, role) ?? follow(next);
  };
  return follow({ node: written });
}

function tagOfAlias(project: Project, symbol: ts.Symbol | undefined): Annotation | undefined {
  const alias = aliasOf(symbol);
  const body = alias && writtenTypeOf(alias);
  return tagOfNamedType(project, symbol, 'returned') ?? (body && tagOfWrittenType(project, body, 'returned'));
}

function tagOfInferredType(project: Project, type: ts.Type): Annotation | undefined {
  const { checker } = project;
  const awaited = checker.getAwaitedType(type) ?? type;
  const tagOf = (part: ts.Type): Annotation | undefined =>
    tagOfAlias(project, part.aliasSymbol) ??
    (part.flags & ts.TypeFlags.TypeParameter ? undefined : tagOfNamedType(project, part.getSymbol(), 'returned'));
  const parts = unionConstituents(awaited).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)),
  );
  return tagOfAlias(project, awaited.aliasSymbol) ?? commonTag(parts.map(tagOf));
}

/** The tag on the type that a signature is declared to return. What is inferred for a type parameter does not count. */
export const resultTypeTagOf = perProject((project, signature: Signature): Annotation | undefined => {
  const written = writtenTypeOf(signature);
  // An overload answers for its own result, and not for that of its implementation.
  const declared = written ?? lineageOf(project, signature).map(writtenTypeOf).find(Boolean);
  const tag = declared && tagOfWrittenType(project, declared, 'returned');
  if (tag || written || ts.isJSDocSignature(signature)) return tag;
  const result = project.checker.getSignatureFromDeclaration(signature)?.getReturnType();
  return result && tagOfInferredType(project, result);
}, undefined);

/** The tag on the function type that a variable or property is declared with. */
export function functionTypeTagOf(project: Project, holder: ts.Node): Annotation | undefined {
  const written = writtenTypeOf(holder);
  return written && tagOfWrittenType(project, written, 'called');
}

/** `@nodiscard` on a class covers `new` as well. */
export function instanceTagOf(project: Project, instance: ts.Type): Annotation | undefined {
  return tagOfNamedType(project, instance.getSymbol(), 'returned');
}
