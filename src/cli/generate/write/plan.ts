import type { Problem } from '../../problem.js';
import { shapesIn, type Definition } from '../shape.js';
import { discriminate } from './variants.js';

export interface Plan {
  /** The definitions that get a constant, each after those that it uses unless they use it in turn. */
  readonly constants: readonly Definition[];
  readonly problems: readonly Problem[];
}

function usedBy(definition: Definition): Definition[] {
  return shapesIn(definition.shape()).flatMap(shape => {
    const variants = shape.kind === 'union' ? discriminate(shape) : undefined;
    // A discriminated union also spells out the members of the unions that it names.
    const spelled = [...(variants?.variants.map(variant => variant.shape) ?? []), ...(variants?.others ?? [])];
    const borrowed = spelled.filter(member => shape.kind === 'union' && !shape.members.includes(member));
    return [shape, ...borrowed].flatMap(one => (one.kind === 'reference' ? [one.definition] : []));
  });
}

/** An array or record of scalars or of named types, which reads best where it is used. */
function isSmall(definition: Definition, depth = 0): boolean {
  const shape = definition.shape();
  if (depth > 2 || (shape.kind === 'object' && shape.fields.length > 0)) return false;
  return usedBy(definition).every(used => used.named || isSmall(used, depth + 1));
}

/** Reads all that the roots need. The stack is our own, since a chain of types can be longer than the call stack. */
export function planFor(roots: readonly Definition[]): Plan {
  const uses = new Map<Definition, number>();
  const ordered: Definition[] = [];
  const stack: { definition?: Definition; pending: Definition[] }[] = [{ pending: roots.toReversed() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.pending.pop();
    if (!next) {
      if (top.definition) ordered.push(top.definition);
      stack.pop();
      continue;
    }
    if (!uses.has(next)) stack.push({ definition: next, pending: usedBy(next).reverse() });
    uses.set(next, (uses.get(next) ?? 0) + 1);
  }
  const shapes = ordered.flatMap(definition => shapesIn(definition.shape()));
  return {
    constants: ordered.filter(definition => definition.named || (uses.get(definition) !== 1 && !isSmall(definition))),
    problems: shapes.flatMap(shape => (shape.kind === 'refused' ? [shape.problem] : [])),
  };
}
