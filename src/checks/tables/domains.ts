/* Which members a table is meant to hold: those of a native enum, a const-object enum or a closed typedef. */
import ts from 'typescript';
import { enumSideOf } from '../../constants/enum-types.js';
import { enumerationAt, enumerationOfSymbol, type Enumeration } from '../../constants/enumerations.js';
import { AnnotationProblem } from '../../contracts/constraints.js';
import { constraintOf, elementPlace, type Member, type Place, type Typedef } from '../../contracts/model.js';
import { placeOf } from '../../contracts/places.js';
import { notFound, symbolNamed, typeNamed } from '../../contracts/tag-scope.js';
import { typedefsListing } from '../../contracts/typedef-lists.js';
import { membersOfEnumeration } from '../../contracts/typedef-members.js';
import { placeOfAlias, placeOfTypeNode } from '../../contracts/written-places.js';
import type { Project } from '../../project/project.js';
import { aliasOf, expandType, typeArgumentsOf, type ScopedType } from '../../symbols/written-types.js';
import { initializerOf, writtenTypeOf } from '../../syntax/declarations.js';
import { unwrap } from '../../syntax/wrappers.js';
import type { DocTag } from '../../tags/doc-tags.js';
import type { Key, Table } from './tables.js';

type Domain = readonly Member[];

function isClosed({ open, origin }: Typedef): boolean {
  return !open && origin.reading === 'all';
}

function domainOfPlace(place: Place): Domain | undefined {
  const [typedef, other] = new Set(place.flatMap(part => constraintOf(part, 'typedef') ?? []));
  return typedef && !other && isClosed(typedef) ? typedef.members : undefined;
}

function domainOfEnum(project: Project, enumeration: Enumeration | undefined): Domain | undefined {
  return enumeration && membersOfEnumeration(project, enumeration);
}

function domainOfType(project: Project, type: ScopedType): Domain | undefined {
  const found = enumSideOf(project, type);
  const enumeration = found?.isList === false ? found.enumeration : undefined;
  return domainOfPlace(placeOfTypeNode(project, type.node)) ?? domainOfEnum(project, enumeration);
}

/** The members that `@Exhaustive(Level)` names. Throws an `AnnotationProblem` if that is no enum or closed typedef. */
export function domainNamedBy(project: Project, tag: DocTag): Domain | undefined {
  const term = tag.args.get('value');
  if (!term) return undefined;
  if (term.kind !== 'name') throw new AnnotationProblem('it takes the name of an enum or a typedef');
  const symbol = symbolNamed(project, tag, term.path);
  const alias = aliasOf(typeNamed(project, tag, term.path));
  if (!symbol && !alias) throw notFound(term.path);
  const body = alias && writtenTypeOf(alias);
  const domain =
    (alias && domainOfPlace(placeOfAlias(project, alias))) ??
    domainOfEnum(project, enumerationOfSymbol(project, symbol)) ??
    (body && domainOfType(project, { node: body }));
  if (!domain) throw new AnnotationProblem(`\`${term.path.join('.')}\` is no enum or closed typedef`);
  return domain;
}

/** The `Level` of `Level[]`, `Set<Level>`, `Map<Level, T>` and `Partial<Record<Level, T>>`. */
function domainOfCollection(project: Project, type: ScopedType, depth = 3): Domain | undefined {
  const [first] = typeArgumentsOf(type);
  if (first)
    return domainOfType(project, first) ?? (depth > 0 ? domainOfCollection(project, first, depth - 1) : undefined);
  const expanded = expandType(project, type);
  return ts.isArrayTypeNode(expanded.node)
    ? domainOfType(project, { ...expanded, node: expanded.node.elementType })
    : undefined;
}

function domainOfDeclaration(project: Project, holder: ts.Node): Domain | undefined {
  const initializer = initializerOf(holder);
  const made = initializer && unwrap(initializer);
  const argument = made && ts.isNewExpression(made) ? made.typeArguments?.[0] : undefined;
  const satisfied = initializer && ts.isSatisfiesExpression(initializer) ? initializer.type : undefined;
  const written = writtenTypeOf(holder) ?? satisfied;
  const elements = elementPlace(placeOf(project, holder).filter(({ base }) => base === 'collection'));
  return (
    domainOfPlace(elements) ??
    (written && domainOfCollection(project, { node: written })) ??
    (argument && domainOfType(project, { node: argument }))
  );
}

/** The one enum, or else the one typedef, that has every key. */
function domainOfKeys(project: Project, keys: readonly (Key | undefined)[]): Domain | undefined {
  const constants = keys.flatMap(key => key?.constant ?? []);
  const [first] = constants;
  if (!first) return undefined;
  const typedefs = typedefsListing(project, first).filter(isClosed);
  const enums = constants.map(({ root }) => domainOfEnum(project, enumerationAt(project, root.parent)));
  const hasAll = (domain: Domain | undefined): boolean => {
    const roots = new Set(domain?.map(({ constant }) => constant?.root));
    return constants.every(({ root }) => roots.has(root));
  };
  const [listing, rival] = typedefs.map(({ members }) => members).filter(hasAll);
  return [...new Set(enums)].find(hasAll) ?? (rival ? undefined : listing);
}

/** The members that a bare `@Exhaustive` asks for, going by the table's type, or else by what is in it. */
export function domainOfTable(project: Project, holder: ts.Node, table: Table | undefined): Domain | undefined {
  return domainOfDeclaration(project, holder) ?? (table && domainOfKeys(project, table.keys));
}
