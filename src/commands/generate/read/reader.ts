// The state of reading one file's types, with its notes, refusals and definitions.
import type ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { providerOf } from '../../../symbols/origins.js';
import { perObject } from '../../../syntax/node-cache.js';
import { problemOn } from '../../../programs/problem.js';
import { Refusal } from '../../../programs/refusal.js';
import type { Note } from '../notes.js';
import { keyword, type Definition, type Shape } from '../shape.js';

/** The state of reading the types of one file. */
export interface Reader {
  readonly project: Project;
  /** Whether `@pattern`, `@format` and `@multipleOf` are enforced. */
  readonly jsonSchemaTags: boolean;
  /** What was skipped. A note is withdrawn by deleting its key. */
  readonly notes: Map<unknown, Note>;
  /** The declarations whose tags the schemas rest on. */
  readonly consulted: Set<ts.Node>;
  readonly definitions: Map<string, Definition>;
  readonly ids: Map<object | string, number>;
}

/** The member that is being read, for messages. */
export interface Site {
  readonly node: ts.Node;
  /** `Person.address.zip`. */
  readonly label: string;
  /** How many types without a name lie around it. */
  readonly depth: number;
  /** Set for the value that an adapter gives, which is no JSON: it may hold a `bigint`, and is not converted again. */
  readonly isAdapted?: boolean;
}

export function createReader(project: Project, jsonSchemaTags: boolean): Reader {
  return { project, jsonSchemaTags, notes: new Map(), consulted: new Set(), definitions: new Map(), ids: new Map() };
}

/** Remembers a result for as long as a reader lasts. */
export function perReader<Key extends object, Result>(
  compute: (reader: Reader, key: Key) => Result,
): (reader: Reader, key: Key) => Result {
  const resultsOf = perObject<Reader, Map<Key, Result>>(() => new Map());
  return (reader, key) => {
    const results = resultsOf(reader);
    if (!results.has(key)) results.set(key, compute(reader, key));
    return results.get(key) as Result;
  };
}

export function idOf({ ids }: Reader, thing: object | string): number {
  const id = ids.get(thing) ?? ids.size;
  ids.set(thing, id);
  return id;
}

export function isInLibrary({ project }: Reader, node: ts.Node): boolean {
  return providerOf(project, node) !== 'own';
}

/** A shape that fails the command if a schema turns out to need it. `clause` follows the member's name. */
export function refuse(site: Site, clause: string): Shape {
  return { kind: 'refused', problem: problemOn(site.node, `\`${site.label}\` ${clause}.`) };
}

export function refuseType(reader: Reader, type: ts.Type, site: Site): Shape {
  const text = reader.project.checker.typeToString(type);
  const advice = isInLibrary(reader, site.node)
    ? 'Add a @JsonAdapter where you use it, or pick the other types with --only'
    : 'Change the type, add a @JsonAdapter, or pick the other types with --only';
  return refuse(site, `has the type \`${text}\`, which JSON cannot hold. ${advice}`);
}

export function note({ notes }: Reader, topic: Note['topic'], item: string): void {
  notes.set(`${topic} ${item}`, { topic, item });
}

/** A generic type such as `interface Nest<T> { next: Nest<T[]> }` has no bottom. */
const MAX_DEPTH = 100;

export function deeper(site: Site): Site {
  if (site.depth < MAX_DEPTH) return { ...site, depth: site.depth + 1 };
  const label = site.label.split('.').slice(0, 3).join('.');
  throw new Refusal([problemOn(site.node, `\`${label}\` has a generic type that expands without end.`)]);
}

/** The one definition under a key. While it is being read, it accepts anything. */
export function define(
  reader: Reader,
  key: string,
  naming: Pick<Definition, 'name' | 'named'>,
  read: () => Shape,
): Definition {
  const known = reader.definitions.get(key);
  if (known) return known;
  let result: Shape | undefined;
  let isOpen = false;
  const shape = (): Shape => {
    if (result || isOpen) return result ?? keyword('unknown');
    isOpen = true;
    try {
      return (result = read());
    } finally {
      isOpen = false;
    }
  };
  const definition = { ...naming, id: reader.definitions.size, shape };
  reader.definitions.set(key, definition);
  return definition;
}
