// Reads all that the exported types need, and decides which types get a constant.
import type ts from 'typescript';
import { perObject } from '../../../syntax/node-cache.js';
import { problemOn } from '../../../programs/problem.js';
import { Refusal, type Problem } from '../../../programs/refusal.js';
import { Abandoned, isShortOfMemory, withDeadline } from '../resources.js';
import { membersOf, shapesIn, type Definition, type Shape } from '../shape.js';
import { discriminate, knownTagsIn } from './variants.js';

/** A type that gets an exported schema. */
export interface Root {
  /** The name under which the file exports it, which may be `default`. */
  readonly exportName: string;
  readonly name: string;
  readonly node: ts.Node;
  readonly definition: Definition;
}

export interface Plan {
  /** All that the roots need, each after those that it uses unless they use it in turn. */
  readonly definitions: readonly Definition[];
  /** Those that get a constant. */
  readonly constants: readonly Definition[];
  /** The names of the properties under `@JsonIgnore`. */
  readonly secrets: readonly string[];
  readonly problems: readonly Problem[];
}

const usedBy = perObject((definition: Definition): readonly Definition[] =>
  shapesIn(definition.shape()).flatMap(shape => {
    const variants = shape.kind === 'union' ? discriminate(shape) : undefined;
    // A discriminated union also spells out the members of the unions that it names.
    const spelled = [...(variants?.variants.map(variant => variant.shape) ?? []), ...(variants?.others ?? [])];
    const borrowed = spelled.filter(member => shape.kind === 'union' && !shape.members.includes(member));
    return [shape, ...borrowed].flatMap(one => (one.kind === 'reference' ? [one.definition] : []));
  }),
);

/** An array or record of scalars or of named types, which reads best where it is used. */
function isSmall(definition: Definition, depth = 0): boolean {
  const shape = definition.shape();
  if (depth > 2 || (shape.kind === 'object' && shape.fields.length > 0)) return false;
  return usedBy(definition).every(used => used.named || isSmall(used, depth + 1));
}

/** The properties, elements and members of unions that one exported type may add. Generic types can multiply them. */
const MAX_MEMBERS = 50_000;

function sizeOf(shape: Shape): number {
  if (shape.kind === 'object') return 1 + shape.fields.length;
  return 1 + (shape.kind === 'tuple' ? shape.items : membersOf(shape)).length;
}

function tooMuch({ node, name }: Root, clause: string): Problem {
  return problemOn(
    node,
    `\`${name}\` ${clause}, which is past the command's limit. Simplify it, or pick the other types with --only.`,
  );
}

/** Reads what a root needs and no other did. The stack is our own, since a chain of types can outgrow the call stack. */
function readFrom(root: Root, uses: Map<Definition, number>): Definition[] {
  const ordered: Definition[] = [];
  const stack: { definition?: Definition; pending: Definition[] }[] = [{ pending: [root.definition] }];
  let members = 0;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.pending.pop();
    if (!next) {
      if (top.definition) ordered.push(top.definition);
      stack.pop();
      continue;
    }
    if (!uses.has(next)) {
      members += sizeOf(next.shape());
      if (members > MAX_MEMBERS)
        throw new Refusal([tooMuch(root, `has more than ${MAX_MEMBERS.toLocaleString('en')} members`)]);
      if (uses.size % 64 === 63 && isShortOfMemory())
        throw new Abandoned([tooMuch(root, "needs more than three quarters of Node's heap")]);
      stack.push({ definition: next, pending: usedBy(next).toReversed() });
    }
    uses.set(next, (uses.get(next) ?? 0) + 1);
  }
  return ordered;
}

function problemOf(shape: Shape): Problem | undefined {
  if (shape.kind === 'refused') return shape.problem;
  return shape.kind === 'skipping' && !knownTagsIn(shape.shape) ? shape.misplaced : undefined;
}

function problemsIn(shape: Shape, { name }: Root): Problem[] {
  const problem = problemOf(shape);
  if (!problem) return [];
  const namesRoot = /^`([^`.[]*)/.exec(problem.text)?.[1] === name;
  return [namesRoot ? problem : { ...problem, text: `${problem.text} \`${name}\` needs it.` }];
}

/** Each deadline starts a thread, so the roots that are read within this many milliseconds share one. */
const BATCH = 500;

function readAll(roots: readonly Root[], uses: Map<Definition, number>): Definition[][] {
  const read: Definition[][] = [];
  for (let first = roots[0]; first; first = roots[read.length]) {
    let current = first;
    const end = performance.now() + BATCH;
    const readBatch = (): void => {
      for (current of roots.slice(read.length)) {
        read.push(readFrom(current, uses));
        if (performance.now() > end) return;
      }
    };
    withDeadline(readBatch, clause => tooMuch(current, clause));
  }
  return read;
}

export function planFor(roots: readonly Root[]): Plan {
  const uses = new Map<Definition, number>();
  const read = readAll(roots, uses);
  const found = roots.map((root, index) => {
    const definitions = read[index] ?? [];
    const shapes = definitions.flatMap(definition => shapesIn(definition.shape()));
    const secrets = shapes.flatMap(shape => (shape.kind === 'object' ? (shape.ignored ?? []) : []));
    return { definitions, secrets, problems: shapes.flatMap(shape => problemsIn(shape, root)) };
  });
  const definitions = found.flatMap(it => it.definitions);
  return {
    definitions,
    constants: definitions.filter(
      definition => definition.named || (uses.get(definition) !== 1 && !isSmall(definition)),
    ),
    secrets: [...new Set(found.flatMap(it => it.secrets))],
    problems: found.flatMap(it => it.problems),
  };
}
