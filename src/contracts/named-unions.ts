/*
 * Finds the aliases behind a union of literals. The checker erases an alias of `number`, but remembers that of a union,
 * so a tag on the alias of a const-object enum survives `useState<Colour>` and `Map<Colour, T>`.
 */
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { filesOutsidePlatform, isPlatformDeclaration } from '../symbols/origins.js';
import { aliasOf, enclosingAlias, isAlias, type Alias } from '../symbols/written-types.js';
import { writtenTypeOf } from '../syntax/declarations.js';
import { addTo } from '../syntax/lists.js';
import { nameOf, textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { tagsInFile } from '../tags/file-tags.js';
import { isValueTag } from '../tags/tag-names.js';
import { declarationsOfTag } from '../tags/tag-targets.js';
import { untaggedQueriesOf } from './untagged-enums.js';

export interface NamedUnion {
  readonly alias: Alias;
  readonly types: readonly ts.Type[];
}

function mayBeUnion(alias: Alias): boolean {
  const body = writtenTypeOf(alias);
  return body !== undefined && body.kind > ts.SyntaxKind.LastToken && !ts.isArrayTypeNode(body);
}

const taggedUnionsIn = perObject((file: ts.SourceFile): readonly Alias[] =>
  tagsInFile(file)
    .filter(({ name, subject }) => isValueTag(name) && (subject.kind === 'host' || subject.kind === 'typedef'))
    .flatMap(declarationsOfTag)
    .filter(isAlias)
    .filter(mayBeUnion),
);

/** The aliases with a constraint that may be unions, by their names. */
export const constrainedUnionsOf = oncePerProject((project): ReadonlyMap<string | undefined, readonly Alias[]> => {
  const tagged = filesOutsidePlatform(project).flatMap(taggedUnionsIn);
  const untagged = untaggedQueriesOf(project).flatMap(query => enclosingAlias(query) ?? []);
  const byName = new Map<string | undefined, Alias[]>();
  for (const alias of new Set([...tagged, ...untagged])) addTo(byName, nameOf(alias), alias);
  return byName;
});

const { NodeBuilderFlags } = ts;

/** `Colour` for `Colour | (() => Colour)`. The checker flattens such a union, and only its printer says what went in. */
function namesInUnion({ checker }: Project, type: ts.Type): (string | undefined)[] {
  const flags: ts.NodeBuilderFlags =
    NodeBuilderFlags.InTypeAlias |
    NodeBuilderFlags.NoTruncation |
    NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
    NodeBuilderFlags.IgnoreErrors;
  const printed = checker.typeToTypeNode(type, undefined, flags);
  const parts: readonly ts.TypeNode[] = printed && ts.isUnionTypeNode(printed) ? printed.types : [];
  return parts.filter(ts.isTypeReferenceNode).map(({ typeName }) => textOfName(typeName));
}

function unionNamed(project: Project, name: string | undefined, whole: ts.UnionType): NamedUnion[] {
  const parts = new Set(whole.types);
  const candidates = (constrainedUnionsOf(project).get(name) ?? []).flatMap(alias => {
    const body = writtenTypeOf(alias);
    const types = body ? unionConstituents(project.checker.getTypeFromTypeNode(body)) : [];
    return types.length > 1 && types.every(part => parts.has(part)) ? [{ alias, types }] : [];
  });
  return candidates.length === 1 ? candidates : [];
}

/** The aliases of which a union is made, as far as they may have constraints. */
export function namedUnionsIn(project: Project, type: ts.UnionType): readonly NamedUnion[] {
  const literals = type.types.filter(part => part.isLiteral() && !(part.flags & ts.TypeFlags.EnumLiteral));
  if (literals.length < 2 || constrainedUnionsOf(project).size === 0) return [];
  const present = type.aliasSymbol ? type : project.checker.getNonNullableType(type);
  const alias = present.aliasTypeArguments ? undefined : aliasOf(present.aliasSymbol);
  if (alias) return isPlatformDeclaration(project, alias) ? [] : [{ alias, types: unionConstituents(present) }];
  return namesInUnion(project, type).flatMap(name => unionNamed(project, name, type));
}
