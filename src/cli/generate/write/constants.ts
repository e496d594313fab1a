import { Refusal } from '../../problem.js';
import { byKind, type Adapter, type ByKind, type Definition } from '../shape.js';
import { writeAdapted, writePrepared } from './conversions.js';
import { writeArray, writeTuple } from './lists.js';
import { writeObject } from './objects.js';
import { writeFlags, writeKeyword, writeLiterals, writeNumber, writeString } from './scalars.js';
import type { SupportName } from './support.js';
import { writeUnion } from './unions.js';
import type { Writer } from './writer.js';

const WRITERS: ByKind<Writer, string> = {
  keyword: writeKeyword,
  literals: writeLiterals,
  number: writeNumber,
  flags: writeFlags,
  string: writeString,
  array: writeArray,
  tuple: writeTuple,
  object: writeObject,
  union: writeUnion,
  prepared: writePrepared,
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

export interface Scope {
  /** The definitions that have a constant. */
  readonly names: ReadonlyMap<Definition, string>;
  readonly written: ReadonlyMap<Definition, Constant>;
  readonly importOf: (adapter: Adapter) => string;
}

export function writeConstant(definition: Definition, { names, written, importOf }: Scope): Constant {
  const [support, uses, ahead] = [new Set<SupportName>(), new Set<Definition>(), new Set<Definition>()];
  let loose = false;
  const writer: Writer = {
    importOf,
    write(shape) {
      if (shape.nominal) writer.loosen();
      return byKind(WRITERS, shape, writer);
    },
    use(name) {
      support.add(name);
      return name;
    },
    refer(target) {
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
