// Asks which enums a type is made of, and writes a type in the names that a file has or can import.
import ts from 'typescript';
import { importableFor, importsOf, type Importable } from '../../../edits/importables.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { resolveAlias } from '../../../symbols/names.js';
import { isIdentifierText } from '../../../syntax/names.js';
import { walk } from '../../../syntax/walk.js';
import { enumDeclarationOf } from '../model.js';
import { quoted } from './layout.js';

const { Alias, Module, Namespace, Type, Value } = ts.SymbolFlags;

/** The most members of one enum that are spelt out in a union. */
const MAX_MEMBERS = 4;

export const partsOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

export function enumOfMember(type: ts.Type): ts.EnumDeclaration | undefined {
  return type.flags & ts.TypeFlags.EnumLike ? enumDeclarationOf(type.getSymbol()) : undefined;
}

/** The enums of which a type or union has at least one member. */
export function enumsAmong(type: ts.Type): ts.EnumDeclaration[] {
  return [...new Set(partsOf(type).flatMap(part => enumOfMember(part) ?? []))];
}

export function hasEveryMember({ checker }: Project, type: ts.Type, declaration: ts.EnumDeclaration): boolean {
  const own = partsOf(type).filter(part => enumOfMember(part) === declaration);
  return own.length >= partsOf(checker.getTypeAtLocation(declaration)).length;
}

export function typeArgumentsOf({ checker }: Project, type: ts.Type): readonly ts.Type[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  if (!isReference) return [];
  const reference = type as ts.TypeReference;
  // The last argument may be the type of `this`.
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

export function elementTypeOf(project: Project, type: ts.Type): ts.Type | undefined {
  const name = type.getSymbol()?.name;
  return name === 'Array' || name === 'ReadonlyArray' ? typeArgumentsOf(project, type)[0] : undefined;
}

export function memberText(file: ts.SourceFile, enumName: string, member: string): string {
  return isIdentifierText(member) ? `${enumName}.${member}` : `${enumName}[${quoted(file, member)}]`;
}

/** For each enum, the names that a file's imports and namespaces give it, as in `kinds.Level`. The shortest are first. */
const pathsIn = oncePerProject((project, file: ts.SourceFile) => {
  const { checker } = project;
  const roots = file.statements.filter(ts.isModuleDeclaration).map(({ name }): ts.Node => name);
  for (const statement of importsOf(file)) {
    walk(statement, node => {
      if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node))
        roots.push(...(node.name ? [node.name] : []));
    });
  }
  const found = roots.map(name => ({ path: [name.getText()], symbol: checker.getSymbolAtLocation(name) }));
  const paths = new Map<ts.Node, string[]>();
  for (const { path, symbol } of found) {
    const target = resolveAlias(project, symbol);
    const declaration = enumDeclarationOf(target);
    if (declaration && !paths.has(declaration)) paths.set(declaration, path);
    if (!target || !(target.flags & Module) || path.length > 2) continue;
    for (const inner of checker.getExportsOfModule(target)) found.push({ path: [...path, inner.name], symbol: inner });
  }
  return paths;
});

/** The names that lead to an enum at a node, with no new import. */
export function pathTo(project: Project, at: ts.Node, declaration: ts.EnumDeclaration): string[] | undefined {
  const { text } = declaration.name;
  const local = resolveAlias(project, project.checker.resolveName(text, at, Type, false));
  return enumDeclarationOf(local) === declaration ? [text] : pathsIn(project, at.getSourceFile()).get(declaration);
}

/** Writes types for one position, and collects the imports that they need. */
export class TypeWriter {
  readonly imports: Importable[] = [];

  constructor(
    private readonly project: Project,
    private readonly at: ts.Node,
  ) {}

  enumName(declaration: ts.EnumDeclaration): string | undefined {
    const { project, at } = this;
    const path = pathTo(project, at, declaration);
    if (path) return path.join('.');
    // Finding an import needs nothing of ESLint's.
    const importable = importableFor({ project, file: at.getSourceFile() }, declaration);
    if (!importable || project.checker.resolveName(importable.name, at, Type | Value | Namespace | Alias, true))
      return undefined;
    this.imports.push(importable);
    return importable.name;
  }

  /** `undefined` for a type that is not short to write, such as that of an object literal. */
  text(type: ts.Type): string | undefined {
    return this.alternatives(type)?.join(' | ');
  }

  list(types: readonly ts.Type[]): string | undefined {
    const texts = types.map(type => this.text(type));
    return texts.includes(undefined) ? undefined : texts.join(', ');
  }

  private alternatives(type: ts.Type): string[] | undefined {
    const alias = type.aliasSymbol && !enumDeclarationOf(type.aliasSymbol) ? type.aliasSymbol : undefined;
    const named = alias && this.reference(alias, type.aliasTypeArguments ?? []);
    if (named !== undefined) return [named];
    const enums = enumsAmong(type);
    // The checker puts `undefined` and `null` first, and people put them last.
    const others = partsOf(type).filter(part => !enumOfMember(part));
    const texts = [
      ...enums.flatMap(found => this.members(type, found)),
      ...others.toReversed().map(part => this.single(part)),
    ];
    if (!texts.every(text => text !== undefined)) return undefined;
    const isBoolean = texts.includes('true') && texts.includes('false');
    return isBoolean ? texts.filter(text => text !== 'false').map(text => (text === 'true' ? 'boolean' : text)) : texts;
  }

  /** The enum's name, or the few members of it that a type has. */
  members(type: ts.Type, declaration: ts.EnumDeclaration): (string | undefined)[] {
    const name = this.enumName(declaration);
    if (name === undefined || hasEveryMember(this.project, type, declaration)) return [name];
    const own = partsOf(type).filter(part => enumOfMember(part) === declaration);
    if (own.length > MAX_MEMBERS) return [undefined];
    return own.map(({ symbol }) => (isIdentifierText(symbol.name) ? `typeof ${name}.${symbol.name}` : undefined));
  }

  private single(type: ts.Type): string | undefined {
    const { project } = this;
    const { Any, BigInt, BooleanLiteral, Null, Number, String, Undefined, Unknown, Void } = ts.TypeFlags;
    if (
      type.isLiteral() ||
      type.flags & (Any | BigInt | BooleanLiteral | Null | Number | String | Undefined | Unknown | Void)
    )
      return project.checker.typeToString(type);
    const element = elementTypeOf(project, type);
    if (element) {
      const texts = this.alternatives(element);
      const prefix = type.symbol.name === 'Array' ? '' : 'readonly ';
      return texts && (texts.length > 1 ? `${prefix}(${texts.join(' | ')})[]` : `${prefix}${texts.join('')}[]`);
    }
    const isNamed = type.isClassOrInterface() || typeArgumentsOf(project, type).length > 0;
    const symbol = isNamed ? type.getSymbol() : undefined;
    return symbol && this.reference(symbol, typeArgumentsOf(project, type));
  }

  private reference(symbol: ts.Symbol, typeArguments: readonly ts.Type[]): string | undefined {
    const { project, at } = this;
    if (resolveAlias(project, project.checker.resolveName(symbol.name, at, Type, false)) !== symbol) return undefined;
    if (typeArguments.length === 0) return symbol.name;
    const list = this.list(typeArguments);
    return list === undefined ? undefined : `${symbol.name}<${list}>`;
  }
}
