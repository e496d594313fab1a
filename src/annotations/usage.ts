import ts from 'typescript';
import { hasStrictNullChecks, oncePerProject, type Project } from '../project/project.js';
import { signatureIn } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import type { DocTag } from './doc-tags.js';
import { lastNameOfEntry, userEntriesOf, type Entry } from './external/entries.js';
import { entryNamesOf, tagsOfEntry } from './external/matching.js';
import { declarationsOfEntry } from './external/resolution.js';
import type { ParsedTag } from './tag-parser.js';
import { walk } from '../syntax/walk.js';
import { tagsInFile } from './file-annotations.js';
import { MARK } from './markers.js';
import { TAG_SPECS, type Family } from './tag-names.js';

/** Which annotations a program has at all. What it lacks, no rule needs to look for. */
export interface Usage {
  readonly markers: boolean;
  /** True if a value constraint can turn up under any name: through an alias, a callback or a generic. */
  readonly values: boolean;
  /** The same, for typedefs alone. */
  readonly typedefs: boolean;
  /** The same, for the sizes of rest parameters. */
  readonly sizes: boolean;
  /** Names that carry a value constraint even where `values` is false: plain properties, and the user's entries. */
  readonly valueNames: ReadonlySet<string>;
  readonly families: ReadonlySet<Family>;
  /** The names of all that a thread, permission, API level or restriction may be stated for. */
  readonly requirementNames: ReadonlySet<string>;
}

/** A tag on a plain property is found by that property's name, however the object travels. */
function propertyNameOf({ comment: { host }, subject }: DocTag): string | undefined {
  const isProperty = ts.isPropertySignature(host) || ts.isPropertyDeclaration(host);
  const isPlain =
    isProperty && subject.kind === 'host' && !signatureIn(host) && !(host.type && ts.isTypeReferenceNode(host.type));
  return isPlain ? nameOf(host) : undefined;
}

/** Stands in `requirementNames` for a tagged function type or constructor, whose values can go by any name. */
export const ANY_CALLEE = '()';

/** The names declared in what a tag stands on: a tag on a class, a namespace or a file covers all that is inside. */
function namesUnder(roots: readonly ts.Node[]): Set<string> {
  const names = new Set<string>();
  for (const root of new Set(roots)) {
    walk(root, node => {
      const isNameless =
        ts.isCallSignatureDeclaration(node) ||
        ts.isConstructSignatureDeclaration(node) ||
        (ts.isConstructorDeclaration(node) && node === root);
      const name =
        isNameless || (ts.isTypeAliasDeclaration(node) && signatureIn(node))
          ? ANY_CALLEE
          : 'name' in node
            ? nameOf(node)
            : undefined;
      if (name !== undefined) names.add(name);
      return !ts.isBlock(node);
    });
  }
  return names;
}

function rootOfTag({ comment: { host }, subject }: DocTag): ts.Node {
  if (subject.kind === 'file') return host.getSourceFile();
  return ts.isMemberName(host) || ts.isModifier(host) ? host.parent : host;
}

function statesRequirement({ name }: ParsedTag): boolean {
  return TAG_SPECS[name].family === 'requirement' || TAG_SPECS[name].family === 'thread';
}

/** Cached on the file, which an editor keeps from one program to the next, so an edit rereads that file alone. */
const usageOfFile = perObject((file: ts.SourceFile): Usage | undefined => {
  const markers = file.text.includes(MARK);
  const tags = tagsInFile(file);
  if (!markers && tags.length === 0) return undefined;
  const valueTags = tags.filter(({ name }) => TAG_SPECS[name].family === 'value');
  const names = valueTags.map(propertyNameOf);
  const typedefs = markers || valueTags.some(({ name }) => name.endsWith('Def'));
  return {
    markers,
    values: typedefs || names.includes(undefined),
    sizes: markers || valueTags.some(({ name }, index) => /Size|Items/.test(name) && names[index] === undefined),
    typedefs,
    valueNames: new Set(names.flatMap(name => name ?? [])),
    families: new Set(tags.map(({ name }) => TAG_SPECS[name].family)),
    requirementNames: namesUnder(tags.filter(statesRequirement).map(rootOfTag)),
  };
});

function usageOfEntry(project: Project, entry: Entry): Usage {
  const { own, byParameter } = tagsOfEntry(entry);
  const tags = [...own, ...[...byParameter.values()].flat()];
  const families = new Set(tags.map(({ name }) => TAG_SPECS[name].family));
  const declarations = [...declarationsOfEntry(project, entry)];
  const names = new Set([lastNameOfEntry(entry), ...declarations.flatMap(entryNamesOf).flatMap(name => name ?? [])]);
  // An alias, or an enum or object of ids, passes its constraint on under other names.
  const isContainer = (declaration: ts.Node): boolean =>
    ts.isTypeAliasDeclaration(declaration) || own.some(({ name }) => name === 'AnyRes');
  const values = families.has('value') && declarations.some(isContainer);
  const required = tags.some(statesRequirement) ? [...names, ...namesUnder(declarations)] : [];
  return {
    markers: false,
    values,
    typedefs: values,
    sizes: values,
    valueNames: families.has('value') ? names : new Set(),
    families: declarations.length > 0 ? families : new Set(),
    requirementNames: new Set(required),
  };
}

const NOTHING: Usage = {
  markers: false,
  values: false,
  typedefs: false,
  sizes: false,
  valueNames: new Set(),
  families: new Set(),
  requirementNames: new Set(),
};

export const usageOf = oncePerProject((project): Usage => {
  const { program } = project;
  const files = program.getSourceFiles().filter(file => !program.isSourceFileDefaultLibrary(file));
  const parts = [
    ...userEntriesOf(project.settings).map(entry => usageOfEntry(project, entry)),
    ...files.flatMap(file => usageOfFile(file) ?? []),
  ];
  const families = new Set(parts.flatMap(part => [...part.families]));
  if (hasStrictNullChecks(project)) families.delete('nullness');
  const values = families.has('nullness') || parts.some(part => part.values);
  return {
    markers: parts.some(part => part.markers),
    values,
    typedefs: parts.some(part => part.typedefs),
    sizes: parts.some(part => part.sizes),
    valueNames: new Set(parts.flatMap(part => [...part.valueNames])),
    families,
    requirementNames: new Set(parts.flatMap(part => [...part.requirementNames])),
  };
}, NOTHING);
