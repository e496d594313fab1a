import { isObjectFlagSet, isObjectType, isTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { aliasOf, expandType, isReference, type ScopedType } from '../symbols/written-types.js';
import { writtenTypeOf } from '../syntax/declarations.js';
import { closureOf } from '../syntax/lists.js';
import { isSameCode } from '../syntax/references.js';
import { walk } from '../syntax/walk.js';

/* A mapped type keeps the declarations of the properties that it maps, even where it gives them other types. */

export function mappingOf(type: ts.Type): ts.MappedTypeNode | undefined {
  const isMapped = isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped);
  return isMapped ? type.symbol.declarations?.find(ts.isMappedTypeNode) : undefined;
}

/** The types that are written to make up another, but not those of its properties. */
function typesWrittenIn({ checker }: Project, root: ts.Node): ts.Type[] {
  const types: ts.Type[] = [];
  walk(root, node => {
    if (isReference(node) || ts.isMappedTypeNode(node)) types.push(checker.getTypeFromTypeNode(node));
    return !ts.isMappedTypeNode(node) && !ts.isTypeLiteralNode(node) && !ts.isFunctionLike(node);
  });
  return types;
}

/** The checker does not say what a mapped type was applied to, so this takes all that could be. */
const mappedTypesBehind = oncePerProject((project, start: ts.Type): readonly ts.Type[] => {
  const sourcesOf = (type: ts.Type): ts.Type[] => {
    const alias = aliasOf(type.aliasSymbol);
    const target = isTypeReference(type) ? type.target : type;
    const written = [alias && writtenTypeOf(alias), mappingOf(type)?.typeParameter];
    return [
      ...(type.isIntersection() ? type.types : []),
      ...(type.aliasTypeArguments ?? []),
      ...(target.isClassOrInterface() ? project.checker.getBaseTypes(target) : []),
      ...written.flatMap(node => (node ? typesWrittenIn(project, node) : [])),
    ];
  };
  return closureOf([start], sourcesOf).filter(type => mappingOf(type) && type.aliasSymbol?.name !== 'Record');
});

/** Whether a type is the `T[K]` of `[K in keyof T]`. */
function isSourceProperty(node: ts.TypeNode, { typeParameter }: ts.MappedTypeNode): boolean {
  if (!ts.isIndexedAccessTypeNode(node) || !ts.isTypeReferenceNode(node.indexType)) return false;
  if (!isSameCode(node.indexType.typeName, typeParameter.name)) return false;
  const { constraint } = typeParameter;
  return !constraint || !ts.isTypeOperatorNode(constraint) || isSameCode(constraint.type, node.objectType);
}

interface Alternative {
  readonly node: ts.TypeNode;
  /** True in a branch of a conditional type, which this property may not take. */
  readonly isBranch: boolean;
}

/** Aliases can refer to themselves. */
const MAX_DEPTH = 4;

function alternativesOf(project: Project, written: ScopedType, isBranch = false, depth = 0): Alternative[] {
  const { node, bindings } = expandType(project, written);
  const isConditional = ts.isConditionalTypeNode(node);
  const isCompound = ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node);
  if (depth === MAX_DEPTH || !(isConditional || isCompound)) return [{ node, isBranch }];
  const isNarrowed = isBranch || !ts.isUnionTypeNode(node);
  return (isConditional ? [node.trueType, node.falseType] : node.types).flatMap(part =>
    alternativesOf(project, { node: part, bindings }, isNarrowed, depth + 1),
  );
}

function hasDeclaredType({ checker }: Project, property: ts.Symbol, declaration: ts.Node): boolean {
  const actual = checker.getTypeOfSymbol(property);
  const declared = checker.getTypeAtLocation(declaration);
  return checker.getNonNullableType(actual) === checker.getNonNullableType(declared);
}

/**
 * The types that mapped types add to a property's declared one, such as the `''` of `T[K] | ''`.
 * `undefined` if one of them replaces it, so that its declaration says nothing.
 */
export function typesMappedOnto(project: Project, owner: ts.Type, property: ts.Symbol): ts.TypeNode[] | undefined {
  const [declaration] = property.declarations ?? [];
  if (!declaration || !(property.flags & ts.SymbolFlags.Transient)) return [];
  const added: ts.TypeNode[] = [];
  for (const type of mappedTypesBehind(project, owner)) {
    const mapping = mappingOf(type);
    const isOpen = type.getProperties().length === 0 && !type.getStringIndexType();
    const maps = type === owner || isOpen || type.getProperty(property.name)?.declarations?.includes(declaration);
    if (!mapping || !maps) continue;
    const alternatives = mapping.type ? alternativesOf(project, { node: mapping.type }) : [];
    const kept = alternatives.find(({ node }) => isSourceProperty(node, mapping));
    if (!kept || (kept.isBranch && !hasDeclaredType(project, property, declaration))) return undefined;
    for (const { node, isBranch } of alternatives) {
      const isPlain = node.kind === ts.SyntaxKind.StringKeyword || node.kind === ts.SyntaxKind.NumberKeyword;
      if (!isSourceProperty(node, mapping) && (!isBranch || isPlain || ts.isLiteralTypeNode(node))) added.push(node);
    }
  }
  return added;
}
