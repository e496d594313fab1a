import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import { hasStrictNullChecks, type Project } from '../project/project.js';
import { filesOutsidePlatform } from '../symbols/origins.js';
import { signatureIn } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { walk } from '../syntax/walk.js';
import type { DocTag } from './doc-tags.js';
import { lastNameOfEntry, userEntriesOf, type Entry } from './external/entries.js';
import { entryNamesOf, tagsOfEntry } from './external/matching.js';
import { declarationsOfEntry } from './external/resolution.js';
import { tagsInFile } from './file-annotations.js';
import { MARK } from './markers.js';
import { TAG_SPECS, type Family } from './tag-names.js';
import type { ParsedTag } from './tag-parser.js';

/** Which annotations a program has at all. What it lacks, no rule needs to look for. */
export interface Usage {
  readonly markers: boolean;
  /** True if the user has put a constraint on any value. */
  readonly values: boolean;
  /** The same, for typedefs alone. */
  readonly typedefs: boolean;
  readonly families: ReadonlySet<Family>;
  /** The names of all that a thread, permission, API level or restriction may be stated for. */
  readonly requirementNames: ReadonlySet<string>;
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

function usageOfTags(tags: readonly ParsedTag[], markers: boolean, requirementNames: Iterable<string>): Usage {
  const families = new Set(tags.map(({ name }) => TAG_SPECS[name].family));
  const typedefs = markers || tags.some(({ name }) => name.endsWith('Def'));
  return {
    markers,
    values: markers || families.has('value'),
    typedefs,
    families,
    requirementNames: new Set(requirementNames),
  };
}

/** Cached on the file, which an editor keeps from one program to the next, so an edit rereads that file alone. */
const usageOfFile = perObject((file: ts.SourceFile): Usage | undefined => {
  const markers = file.text.includes(MARK);
  const tags = tagsInFile(file);
  if (!markers && tags.length === 0) return undefined;
  return usageOfTags(tags, markers, namesUnder(tags.filter(statesRequirement).map(rootOfTag)));
});

function usageOfEntry(project: Project, entry: Entry): Usage {
  const declarations = [...declarationsOfEntry(project, entry)];
  const { own, byParameter } = tagsOfEntry(entry);
  const tags = declarations.length > 0 ? [own, ...byParameter.values()].flat() : [];
  const names = [lastNameOfEntry(entry), ...declarations.flatMap(entryNamesOf), ...namesUnder(declarations)];
  return usageOfTags(tags, false, tags.some(statesRequirement) ? names.flatMap(name => name ?? []) : []);
}

export const usageOf = oncePerProject((project): Usage => {
  const { settings } = project;
  const files = filesOutsidePlatform(project);
  const parts = [
    ...userEntriesOf(settings).map(entry => usageOfEntry(project, entry)),
    ...files.flatMap(file => usageOfFile(file) ?? []),
  ];
  const families = new Set(parts.flatMap(part => [...part.families]));
  if (hasStrictNullChecks(project)) families.delete('nullness');
  return {
    markers: parts.some(part => part.markers),
    values: families.has('nullness') || parts.some(part => part.values),
    typedefs: parts.some(part => part.typedefs),
    families,
    requirementNames: new Set(parts.flatMap(part => [...part.requirementNames])),
  };
});
