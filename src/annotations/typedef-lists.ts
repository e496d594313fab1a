import type ts from 'typescript';
import type { Constant } from '../constants/constant.js';
import { valueKey, type Primitive } from '../constants/primitive.js';
import { oncePerProject, perProject, type Project } from '../project/project.js';
import { perObject } from '../syntax/node-cache.js';
import { genericReferencesIn, tagsInFile } from './file-annotations.js';
import { markerAt, readWrittenMarker } from './markers.js';
import type { Member, Typedef } from './model.js';
import { usageOf } from './usage.js';
import { typeArgumentsOf, type Reference } from './type-scope.js';
import { readValueTag } from './value-tags.js';
import type { DocTag } from './doc-tags.js';

export type WrittenTypedef = { readonly typedef: Typedef } & (
  { readonly tag: DocTag } | { readonly marker: Reference }
);

const mayHoldMarkedTypedef = perObject((file: ts.SourceFile) => /(?:Int|Flag|String)Def\b/.test(file.text));

export const typedefsIn = perProject((project, file: ts.SourceFile): readonly WrittenTypedef[] => {
  const tagged = tagsInFile(file).flatMap(tag => {
    const typedef = tag.name.endsWith('Def') ? readValueTag(project, tag).meaning : undefined;
    return typedef?.kind === 'typedef' ? [{ typedef, tag }] : [];
  });
  const references = usageOf(project).markers && mayHoldMarkedTypedef(file) ? genericReferencesIn(file) : [];
  const marked = references.flatMap(marker => {
    const name = markerAt(project, marker);
    const typedef = name?.endsWith('Def')
      ? readWrittenMarker(project, name, typeArgumentsOf({ node: marker })).meaning
      : undefined;
    return typedef?.kind === 'typedef' ? [{ typedef, marker }] : [];
  });
  return [...tagged, ...marked];
}, []);

type Everywhere = 'project';

export const typedefsInProject = oncePerProject((project): readonly WrittenTypedef[] => {
  if (!usageOf(project).typedefs) return [];
  const { program } = project;
  return program
    .getSourceFiles()
    .flatMap(file => (program.isSourceFileDefaultLibrary(file) ? [] : typedefsIn(project, file)));
}, []);

const typedefsByRoot = perProject((project, where: ts.SourceFile | Everywhere) => {
  const byRoot = new Map<ts.Node, Typedef[]>();
  for (const { typedef } of where === 'project' ? typedefsInProject(project) : typedefsIn(project, where)) {
    for (const root of memberIndexOf(typedef).byRoot.keys()) {
      if (!byRoot.get(root)?.push(typedef)) byRoot.set(root, [typedef]);
    }
  }
  return byRoot;
}, new Map<ts.Node, Typedef[]>());

/** The typedefs that list a constant, among those written in one file or in the whole project. */
export function typedefsListing(
  project: Project,
  constant: Constant,
  where: ts.SourceFile | Everywhere,
): readonly Typedef[] {
  return typedefsByRoot(project, where).get(constant.root) ?? [];
}

export interface MemberIndex {
  readonly byRoot: ReadonlyMap<ts.Node, Member>;
  readonly byValue: ReadonlyMap<string, readonly Member[]>;
  /** True if some member's value is lost, so that no value can be called a stranger. */
  readonly hasLostValues: boolean;
}

export const memberIndexOf = perObject(({ members }: Typedef): MemberIndex => {
  const byRoot = new Map<ts.Node, Member>();
  const byValue = new Map<string, Member[]>();
  for (const member of members) {
    if (member.constant && !byRoot.has(member.constant.root)) byRoot.set(member.constant.root, member);
    const key = member.value === undefined ? undefined : valueKey(member.value);
    if (key !== undefined && !byValue.get(key)?.push(member)) byValue.set(key, [member]);
  }
  return { byRoot, byValue, hasLostValues: members.some(({ value }) => value === undefined) };
});

export function membersWithValue(typedef: Typedef, value: Primitive | undefined): readonly Member[] {
  return (value === undefined ? undefined : memberIndexOf(typedef).byValue.get(valueKey(value))) ?? [];
}
