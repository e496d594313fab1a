// Writes the expression for each constant of a generated file.
import { Refusal } from '../../../programs/refusal.js';
import { byKind, type Adapter, type ByKind, type Definition } from '../shape.js';
import { writeAdapted, writePrepared } from './conversions.js';
import { writeArray, writeSkipping, writeTuple } from './lists.js';
import { writeObject } from './objects.js';
import { writeBigInt, writeFlags, writeKeyword, writeLiterals, writeNumber, writeString } from './scalars.js';
import type { SupportName } from './support.js';
import { writeUnion } from './unions.js';
import type { Writer } from './writer.js';

const WRITERS: ByKind<Writer, string> = {
  keyword: writeKeyword,
  literals: writeLiterals,
  number: writeNumber,
  bigint: writeBigInt,
  flags: writeFlags,
  string: writeString,
  array: writeArray,
  tuple: writeTuple,
  object: writeObject,
  union: writeUnion,
  prepared: writePrepared,
  skipping: writeSkipping,
  adapted: writeAdapted,
  reference: ({ definition }, writer) => writer.refer(definition),
  refused: ({ problem }) => {
    throw new Refusal([problem]);
  },
};

/** The value of one constant, and what it needs. */
export interface Constant {
  readonly expression: string;
  readonly support: ReadonlySet<SupportName>;
  readonly uses: ReadonlySet<Definition>;
  /** Those of `uses` that are declared later. */
  readonly ahead: ReadonlySet<Definition>;
  readonly loose: boolean;
}

interface Scope {
  /** The definitions that have a constant. */
  readonly names: ReadonlyMap<Definition, string>;
  readonly written: ReadonlyMap<Definition, Constant>;
  /** For a definition that came to the same code as an earlier one, that one. */
  readonly twins: ReadonlyMap<Definition, Definition>;
  readonly importOf: (adapter: Adapter) => string;
  readonly waitsOf: Writer['waitsOf'];
}

function writeConstant(definition: Definition, { names, written, twins, importOf, waitsOf }: Scope): Constant {
  const support = new Set<SupportName>();
  const uses = new Set<Definition>();
  const ahead = new Set<Definition>();
  let loose = false;
  const writer: Writer = {
    importOf,
    waitsOf,
    write(shape) {
      if (shape.nominal) writer.loosen();
      return byKind(WRITERS, shape, writer);
    },
    use(name) {
      support.add(name);
      return name;
    },
    refer(wanted) {
      const target = twins.get(wanted) ?? wanted;
      const name = names.get(target);
      if (name === undefined) return writer.write(target.shape());
      uses.add(target);
      if (written.has(target)) return name;
      ahead.add(target);
      return `z.lazy(() => ${name})`;
    },
    loosen() {
      loose = true;
    },
  };
  const expression = writer.write(definition.shape());
  return { expression, support, uses, ahead, loose };
}

/** Writes the constants in order. A computed type is read once for each branch that may be meant, often to one effect. */
export function writeConstants(context: Omit<Scope, 'written' | 'twins'>): Map<Definition, Constant> {
  const written = new Map<Definition, Constant>();
  const twins = new Map<Definition, Definition>();
  const byCode = new Map<string, Definition>();
  const awaited = new Set<Definition>();
  for (const definition of context.names.keys()) {
    const constant = writeConstant(definition, { ...context, written, twins });
    written.set(definition, constant);
    for (const later of constant.ahead) awaited.add(later);
    if (definition.named || awaited.has(definition)) continue;
    const code = `${String(constant.loose)} ${constant.expression}`;
    const twin = byCode.get(code);
    if (twin) twins.set(definition, twin);
    else byCode.set(code, definition);
  }
  return written;
}
