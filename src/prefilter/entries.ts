import ts from 'typescript';
import { catalogByNameOf, isPlatformOption, type Entry } from '../contracts/entries/entries.js';
import { entryNamesOf } from '../contracts/entries/matching.js';
import { declarationsOfEntry } from '../contracts/entries/resolution.js';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { lineageOf } from '../symbols/inheritance.js';
import { memberOf, symbolInScope } from '../symbols/names.js';
import { forwardingOf, type Call } from '../syntax/calls.js';
import { initializerOf, isAmbient, parametersOf, signatureIn, writtenTypeOf } from '../syntax/declarations.js';
import { lastNameOf, nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { tagNameOf } from '../tags/tag-names.js';
import { declarationsAt, declarationsBehind, candidatesNamed } from './members.js';
import { isAbout, isAmong, userNamesOf } from './names.js';

function statesTopic(entry: Entry, topic: Topic): boolean {
  if (topic === 'argument') return entry.params !== undefined;
  if (topic === 'reading' && isPlatformOption(entry)) return false;
  // The catalog spells its tags as the manual does, so their names can be had without parsing them.
  return entry.tags?.match(/(?<=@)\w+/g)?.some(name => isAbout(topic, tagNameOf(name))) ?? false;
}

const NONE: readonly Entry[] = [];

/** Gives the catalog's entries on a topic for a name. */
export const entriesAbout = oncePerProject((project, topic: Topic) => {
  const byName = catalogByNameOf(project);
  const about = perObject((entries: readonly Entry[]) => entries.filter(entry => statesTopic(entry, topic)));
  return (name: string | undefined): readonly Entry[] => {
    const entries = byName.get(name);
    return entries ? about(entries) : NONE;
  };
});

export function isCatalogued(project: Project, topic: Topic, name: string | undefined): boolean {
  return entriesAbout(project, topic)(name).length > 0;
}

/** Whether the user or the catalog has put a contract on a member of this name. */
export function hasContractNamed(project: Project, topic: Topic, name: string | undefined): boolean {
  return isCatalogued(project, topic, name) || userNamesOf(project, topic).all.has(name);
}

function mayHaveEntry(project: Project, topic: Topic, declaration: ts.Node): boolean {
  return (
    !ts.isParameter(declaration.parent) && entryNamesOf(declaration).some(name => isCatalogued(project, topic, name))
  );
}

export function mayHaveContract(project: Project, topic: Topic, declaration: ts.Node): boolean {
  const isDeclared = !ts.isSourceFile(declaration) && declaration.getSourceFile().isDeclarationFile;
  return (
    (isDeclared && mayHaveEntry(project, topic, declaration)) || isAmong(userNamesOf(project, topic).all, declaration)
  );
}

/** The first of the parameters that an entry constrains. */
const firstPositionOf = oncePerProject((project, entry: Entry): number => {
  const positionOf = (key: string): number[] =>
    /^\d+$/.test(key)
      ? [Number(key)]
      : [...declarationsOfEntry(project, entry)].flatMap(declaration => {
          const signature = signatureIn(declaration);
          return signature
            ? parametersOf(signature).flatMap((parameter, index) => (nameOf(parameter) === key ? index : []))
            : [];
        });
  return Math.min(...Object.keys(entry.params ?? {}).flatMap(key => positionOf(key.replace(/\..*/, ''))));
});

/** `Response` for `Response.error`: the global through which a static member is reached. */
const staticOwnerOf = oncePerProject((project, { from, name }: Entry): string | undefined => {
  const [owner = '', member, ...rest] = name.split('.');
  const symbol =
    from === 'lib' && member !== undefined && rest.length === 0 ? symbolInScope(project, owner) : undefined;
  if (
    !symbol ||
    member === undefined ||
    !(symbol.flags & ts.SymbolFlags.Variable) ||
    !memberOf(project, symbol, member)
  )
    return undefined;
  // `Math` and `JSON` are the only objects of their interfaces.
  return owner === 'Math' || owner === 'JSON' || !symbol.members?.has(ts.escapeLeadingUnderscores(member))
    ? owner
    : undefined;
});

/** Whether an object has the name of a global, or is declared with it. `observer.error()` is not `Response.error()`. */
function mayBeGlobal(project: Project, object: ts.Expression, owner: string, hops = 4): boolean {
  const name = lastNameOf(object);
  const spells = (node: ts.Node): boolean => node.getSourceFile().text.slice(node.pos, node.end).includes(owner);
  if (name === undefined || name === owner) return spells(object);
  const declarations = ts.isIdentifier(object) ? declarationsBehind(project, object) : candidatesNamed(project, name);
  return declarations.some(declaration => {
    const written = ts.isBindingElement(declaration)
      ? declaration
      : (writtenTypeOf(declaration) ?? initializerOf(declaration));
    if (written && ts.isIdentifier(written)) return hops > 0 && mayBeGlobal(project, written, owner, hops - 1);
    return written && spells(written);
  });
}

/** Whether a member may be the one that an entry is about. A library's override inherits from the member above it. */
function mayBeOfEntry(project: Project, access: ts.PropertyAccessExpression, entry: Entry): boolean {
  const owner = staticOwnerOf(project, entry);
  if (owner !== undefined) return mayBeGlobal(project, access.expression, owner);
  const declarations = declarationsAt(project, access);
  const isSource = (source: ts.Node): boolean => declarationsOfEntry(project, entry).has(source);
  // A class or a variable only holds the signatures that the entry is on.
  const isIt = (declaration: ts.Node): boolean =>
    isAmbient(declaration) && (!ts.isFunctionLike(declaration) || lineageOf(project, declaration).some(isSource));
  return declarations?.some(isIt) ?? true;
}

/** Whether some arguments reach a parameter that an entry constrains. */
function mayRefuse(project: Project, entry: Entry, args: readonly ts.Expression[]): boolean {
  return args.some(ts.isSpreadElement) || args.length > firstPositionOf(project, entry);
}

/** Whether a call may be that of one of some entries, with a fault in it. */
export function mayBreakEntry(
  project: Project,
  topic: Topic,
  call: Call,
  callee: ts.Expression,
  entries: readonly Entry[],
): boolean {
  const args =
    topic === 'argument' && ts.isCallOrNewExpression(call) && !forwardingOf(call) ? call.arguments : undefined;
  return entries.some(
    entry =>
      (!args || mayRefuse(project, entry, args)) &&
      (!ts.isPropertyAccessExpression(callee) || mayBeOfEntry(project, callee, entry)),
  );
}
