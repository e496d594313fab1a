import type ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { problemOn, Refusal } from '../../problem.js';
import { keyword, type Definition, type Shape } from '../shape.js';

/** The state of reading the types of one file. */
export interface Reader {
  readonly project: Project;
  /** The declarations whose tags the schemas rest on. */
  readonly consulted: Set<ts.Node>;
  readonly definitions: Map<string, Definition>;
  readonly ids: Map<object, number>;
}

/** The member that is being read, for messages. */
export interface Site {
  readonly node: ts.Node;
  /** `Person.address.zip`. */
  readonly label: string;
  /** How many types without a name lie around it. */
  readonly depth: number;
}

export function createReader(project: Project): Reader {
  return { project, consulted: new Set(), definitions: new Map(), ids: new Map() };
}

export function idOf({ ids }: Reader, thing: object): number {
  const id = ids.get(thing) ?? ids.size;
  ids.set(thing, id);
  return id;
}

/** A shape that fails the command if a schema turns out to need it. `clause` follows the member's name. */
export function refuse(site: Site, clause: string): Shape {
  return { kind: 'refused', problem: problemOn(site.node, `\`${site.label}\` ${clause}.`) };
}

export function refuseType({ project }: Reader, type: ts.Type, site: Site): Shape {
  const text = project.checker.typeToString(type);
  return refuse(site, `has the type \`${text}\`, which JSON cannot hold. Change the type, or add a @JsonAdapter`);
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
  const shape = (): Shape => {
    if (!result) {
      result = keyword('unknown');
      result = read();
    }
    return result;
  };
  const definition = { ...naming, id: reader.definitions.size, shape };
  reader.definitions.set(key, definition);
  return definition;
}
