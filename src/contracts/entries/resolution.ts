import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { memberOf, symbolAtPath, symbolInScope } from '../../symbols/names.js';
import { isPlatformDeclaration, providerOf } from '../../symbols/origins.js';
import { parametersOf, signatureIn } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import type { Entry } from './entries.js';
import { rootsNamed } from './sources.js';

/* Finds the declarations that an entry's name refers to. */

/** A property in each object type of a union. The `length` of a string beside them is not the author's. */
function propertiesIn({ checker }: Project, type: ts.Type, name: string): ts.Symbol[] {
  return unionConstituents(type)
    .filter(part => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap(part => checker.getPropertyOfType(part, name) ?? []);
}

function instanceMembers(project: Project, owner: ts.Symbol, name: string): ts.Symbol[] {
  const { checker } = project;
  if (!(owner.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) {
    if (!(owner.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Variable))) return [];
    // A package may export its class as a value: `const BigNumber: typeof Class`.
    const type = checker.getTypeOfSymbol(owner);
    const instances = type.getConstructSignatures().map(signature => signature.getReturnType());
    return [type, ...instances].flatMap(part => propertiesIn(project, part, name));
  }
  // Most members are the owner's own, and can be had without working out its type.
  const own = owner.members?.get(ts.escapeLeadingUnderscores(name));
  return own ? [own] : propertiesIn(project, checker.getDeclaredTypeOfSymbol(owner), name);
}

/** `A.b` is a member of the type `A` or of the value `A`, and `A.prototype.b` only the first. */
function symbolsAtPath(project: Project, owners: readonly ts.Symbol[], names: readonly string[]): readonly ts.Symbol[] {
  const isInstanceOnly = names[0] === 'prototype';
  const [name, ...rest] = isInstanceOnly ? names.slice(1) : names;
  if (name === undefined) return owners;
  const found = owners.flatMap(owner => {
    const ofValue = isInstanceOnly ? undefined : memberOf(project, owner, name);
    const members = new Set([...instanceMembers(project, owner, name), ofValue]);
    return [...members].flatMap(member => (member && !isFromObjectOrFunction(member, owner) ? [member] : []));
  });
  return symbolsAtPath(project, found, rest);
}

/** Every constructor has a `toString`, but `Number.toString` does not mean `Function.toString`. */
function isFromObjectOrFunction(member: ts.Symbol, owner: ts.Symbol): boolean {
  const declarer = member.declarations?.[0]?.parent;
  const name = declarer && ts.isInterfaceDeclaration(declarer) ? declarer.name.text : '';
  return name !== owner.name && /^(Object|(Callable|Newable)?Function)$/.test(name);
}

function declarationsOfSymbol({ checker }: Project, symbol: ts.Symbol, { name, when }: Entry): ts.Node[] {
  const signatures = (kind: ts.SignatureKind): ts.Node[] =>
    checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), kind).flatMap(({ declaration }) => declaration ?? []);
  if (name.startsWith('new ')) return signatures(ts.SignatureKind.Construct);
  const declarations = symbol.declarations ?? [];
  // `Number(…)` and `Array(…)` are call signatures of a variable's type. The methods that a mapped type makes share one
  // signature, so only an entry with `when` can have it: that one goes by the name in the call too.
  const isMapped = when !== undefined && !declarations.some(signatureIn);
  const hasSignatures = isMapped || symbol.flags & ts.SymbolFlags.Variable;
  return hasSignatures ? [...declarations, ...signatures(ts.SignatureKind.Call)] : [...declarations];
}

/** `format` asks for a parameter of that name, and `!format` for a signature without one. */
function isOverload(declaration: ts.Node, overload: string): boolean {
  const signature = signatureIn(declaration);
  const name = overload.replace(/^!/, '');
  return (
    signature !== undefined && parametersOf(signature).some(found => nameOf(found) === name) === (name === overload)
  );
}

/** The declarations that an entry annotates. Empty if the project does not have them. */
export const declarationsOfEntry = oncePerProject((project, entry: Entry): ReadonlySet<ts.Node> => {
  const [first = '', ...rest] = entry.name.replace(/^new /, '').split('.');
  const { overload } = entry;
  const declarations = symbolsAtPath(project, rootsNamed(project, entry, first), rest)
    .flatMap(symbol => declarationsOfSymbol(project, symbol, entry))
    .filter(declaration => overload === undefined || isOverload(declaration, overload))
    .filter(declaration => isOfSource(project, declaration, entry));
  return new Set(declarations);
});

function isOfSource(project: Project, declaration: ts.Node, { from, platform, pack }: Entry): boolean {
  // A pack knows nothing of what its classes inherit from the language, or of what the user's code adds to them.
  if (from !== 'lib') return !pack?.packages || /^(package|host)$/.test(providerOf(project, declaration));
  // Other hosts declare a `Response` too, and the catalog knows nothing of their limits.
  return isPlatformDeclaration(project, declaration) || (!platform && declaration.getSourceFile().isDeclarationFile);
}

/** What a name in an entry's tags refers to: one of the module's exports, or else a global. */
export function symbolNamedInEntry(
  project: Project,
  entry: Entry,
  [first = '', ...rest]: readonly string[],
): ts.Symbol | undefined {
  const roots = [...rootsNamed(project, entry, first), symbolInScope(project, first) ?? []].flat();
  return roots.map(root => symbolAtPath(project, root, rest)).find(Boolean) ?? symbolsAtPath(project, roots, rest)[0];
}
