import { describe, expect, it } from 'vitest';
import { checker, valueRules } from '../support/value-rules.js';

const OBJECTS = `
  const Op = { Read: 1, Write: 2 } as const, Status = { Ok: 1, Busy: 2 } as const;
  const READ = Op.Read, BUSY = Status.Busy;`;

/** Each form must give the same reports. The two typedefs have equal values, so the compiler lets every mix-up pass. */
const FORMS = {
  markers: `
    const READ = 1, WRITE = 2, OK = 1, BUSY = 2;
    type Op = IntDef<[typeof READ, typeof WRITE]>;
    type Status = IntDef<[typeof OK, typeof BUSY]>;`,
  'tagged const objects': `${OBJECTS}
    /** @IntDef (Op) */ type Op = (typeof Op)[keyof typeof Op];
    /** @IntDef (Status) */ type Status = (typeof Status)[keyof typeof Status];`,
  'untagged const objects': `${OBJECTS}
    type Op = (typeof Op)[keyof typeof Op];
    type ValueOf<T> = T[keyof T];
    type Status = ValueOf<typeof Status>;`,
};

const COMMON = `
  declare function send(op: Op): void;
  declare const op: Op, status: Status, statuses: Status[], ops: Op[], flag: boolean;
  interface Ask { code: Op }
  interface Reply { code: Status }
  declare const ask: Ask, reply: Reply;
  declare function run(ask: Ask): void;`;

describe.each(Object.entries(FORMS))('with %s', (_, form) => {
  const check = checker(form + COMMON);

  it('matches an object wherever it goes', () => {
    check(`
      declare const replies: Reply[], byName: Map<string, Reply>, table: Record<string, Reply>;
      declare function load(): Promise<Reply>;
      run(ask); run(«reply»); run(flag ? ask : «reply»); run(«replies[0]»!); run(reply as Ask);
      const stored: Ask = «reply», list: Ask[] = [ask, «reply»], all: readonly Ask[] = «replies»;
      const nested: { inner?: Ask } = { inner: «reply» }, map: ReadonlyMap<string, Ask> = «byName»;
      const record: Record<string, Ask> = «table», later: Promise<Ask> = «load()»;
      let last: Ask | undefined;
      last = «reply»;
      async (): Promise<Ask> => «await load()»;
      function give(): Partial<Ask> { return «reply»; }
      const box = { reply };
      const boxed: { reply: Ask } = «box»;
    `);
  });

  it('matches a spread, apart from the keys that are replaced', () => {
    check(`
      run({ ...«reply» }); run({ ...ask }); run({ ...reply, code: READ }); run({ ...reply, ...ask });
      run({ ...reply } as Ask);
      const mended = { ...reply, code: op }, copied = { ...reply };
      run(mended); run(«copied»);
    `);
  });

  it('matches a function that is passed', () => {
    check(`
      declare function onStatus(listener: (status: Status) => void): void;
      declare function onOp(listener: (op: Op) => void): void;
      declare function provide(source: () => Op): void;
      declare function current(): Status;
      declare function ignore(source: () => void): void;
      declare function log(n: number): void;
      onOp(send); onStatus(log); ignore(current); ops.forEach(send); ops.map(send);
      onStatus(«send»); statuses.forEach(«send»); statuses.map(«send»); provide(«current»); [reply].forEach(run);
      onStatus((«wrong: Op») => wrong); provide(«(): Status => status»);
      (replies: Reply[], later: Promise<Status>) => [replies.forEach(«run»), later.then(«send»)];
      const handlers: { onStatus(status: Status): void } = { onStatus: «send» };
    `);
  });

  it('matches an override with what it overrides', () => {
    check(`
      interface Handler { last: Op; handle(op: Op): void; next(): Op }
      class Right implements Handler { last: Op = READ; handle(op: Op | Status) {} next(): Op { return READ; } }
      class Wrong implements Handler { «last»: Status = BUSY; handle(«op: Status») {} «next»(): Status { return BUSY; } }
      const once: Handler = new Wrong();
      abstract class Base<T> { abstract take(value: T): void }
      class Generic extends Base<Op> { take(«value: Status») {} }
      interface Narrow extends Ask { «code»: Status }
      const literal: Pick<Handler, 'handle'> = { handle(«op: Status») {} };
    `);
  });

  it('follows a type argument out of a generic function', () => {
    check(`
      interface Context<T> { current: T }
      declare const context: Context<Status>;
      declare function use<T>(context: Context<T>): T;
      declare function select<T>(pick: (state: Reply) => T, equal?: (a: T, b: T) => boolean): T;
      declare function memo<T>(make: () => T): T;
      declare function each<T>(list: readonly T[], visit: (item: T) => void): void;
      const codeOf = (state: Reply) => state.code;
      send(«use(context)»); send(«select(state => state.code)»); send(«select(codeOf)»); send(«memo(() => status)»);
      send(memo(() => op));
      each(statuses, item => send(«item»)); each(statuses, «send»);
      const other: Context<Op> = «context»;
    `);
  });

  it('keeps the constraint of a hook, a map, a keyed store and an emitter', () => {
    check(`
      type Action<S> = S | ((previous: S) => S);
      declare function useState<S>(initial: S | (() => S)): [S, (next: Action<S>) => void];
      const [value, setValue] = useState<Op>(«BUSY»), [maybe, setMaybe] = useState<Op | null>(null);
      setValue(READ); setValue(«BUSY»); setValue(() => «BUSY»); setMaybe(«BUSY»); value === «BUSY»; maybe === «BUSY»;
      const names = new Map<Op, string>(), codes = new Map<string, Status>();
      names.get(READ); names.get(«BUSY»); send(«codes.get('a')»!);

      declare class Store<S> { get<K extends keyof S>(key: K): S[K]; set<K extends keyof S>(key: K, value: S[K]): void }
      const KEY = 'code';
      (store: Store<Ask>) => [store.set('code', READ), store.set(KEY, «BUSY»), store.get('code') === «BUSY»];

      type Args<K, T> = K extends keyof T ? (T[K] extends unknown[] ? T[K] : never) : never;
      declare class Bus<T> { emit<K>(name: K & keyof T, ...args: Args<K, T>): void; on<K>(name: K & keyof T, listener: (...args: Args<K, T>) => void): void }
      enum Name { Sent = 'sent' }
      interface Events { [Name.Sent]: [op: Op]; done: [Status] }
      class Link extends Bus<Events> { close() { this.emit(Name.Sent, «status»); this.emit('done', status); } }
      (link: Link) => [link.on('done', «send»), link.on(Name.Sent, send), link.on('done', seen => send(«seen»))];
    `);
  });

  it('holds an argument to the bound of its type parameter', () => {
    check(`
      interface Action { first?: Ask; perform(): Ask | false; later?: () => Promise<Ask> }
      declare function register<T extends Action>(action: T): T;
      declare function forward<T extends Ask>(ask: T): T;
      register({ first: { code: «BUSY» }, perform: () => ({ code: READ }) });
      register({ perform() { return flag && { code: «BUSY» }; }, later: async () => ({ code: «status» }) });
      forward(ask); forward(«reply»);
    `);
  });

  it('is silent where a type is inferred, or where some value fits', () => {
    check(`
      declare function same<T>(a: T, b: T): boolean;
      declare function fold<T>(list: T[], step: (a: T, b: T) => T): T;
      declare function hold<T>(value: T): { current: T };
      declare function identity<T>(value: T): T;
      declare const either: { code: Op | Status }, loose: { code: 1 | 2 }, one: Ask | Reply;
      same(ask, reply); [ask].push(reply); Object.assign(ask, reply); run(either); run(loose); run(one);
      const held = hold(status);
      held.current = READ;
      send(held.current); send(fold(statuses, () => READ));
      let changing = status;
      changing = READ;
      send(identity(changing));
      const anyOf: Ask | Reply = reply;
      run(«reply»);
    `);
  });
});

describe.each(Object.entries(FORMS).slice(1))('the key of a record, with %s', (_, form) => {
  it('is a member of its own enum', () => {
    checker(form + COMMON)(`
      type Sparse<K extends number, V> = Partial<Record<K, V>>;
      type Names = Readonly<Record<Op, string>>;
      declare const names: Names, sparse: Sparse<Op, string>, mapped: { [K in Op]?: string }, any: Record<number, string>;
      declare function index<K extends number>(keys: K[]): Record<K, string>;
      names[op]; names[READ]; names[1]; any[status]; index(ops)[status];
      names[«status»]; sparse[«BUSY»]; mapped[«BUSY»] = '';
      const labels: Record<Op, string> = { [READ]: 'read', [«BUSY»]: 'write' }, few: Sparse<Op, 1> = { 1: 1, [«BUSY»]: 1 };
    `);
  });
});

describe('with tags and ranges', () => {
  const check = checker(`const READ = 1, BUSY = 1;`);

  it('matches tagged properties and parameters', () => {
    check(`
      interface Ask { /** @IntDef(READ) */ code: number; /** @IntDef(READ) */ more: number[] }
      declare const one: { /** @IntDef(BUSY) */ code: number; more: number[] };
      declare const many: { code: number; /** @IntDef(BUSY) */ more: number[] };
      declare function take(/** @IntDef(BUSY) */ status: number): void;
      const asks: Ask[] = [«one», «many»];
      const listener: (/** @IntDef(READ) */ op: number) => void = «take»;
      const timer: { /** @Millis */ delay: number } = «{} as { /** @Seconds */ delay: number }»;
    `);
  });

  it('keeps the tag of an alias in a record', () => {
    check(`
      /** @IntRange(0, 9) */ type Digit = number;
      const byName: Record<string, Digit> = { a: 1, b: «10» }, few: Partial<Record<'a' | 'b', Digit>> = { a: «10» };
      byName.c = «10»;
    `);
  });

  it('reports a range only if none of it fits', () => {
    check(`
      declare const wide: { n: IntRange<0, 255>; all: IntRange<0, 255>[] }, far: { n: IntRange<10, 19>; all: [] };
      const digits: { n: IntRange<0, 9>; all: IntRange<0, 9>[] }[] = [wide, «far»];
    `);
  });

  it('goes four steps deep, and ends on a type that has no bottom', () => {
    check(`
      type Nest<T> = { next: Nest<T[]>; value: T };
      type Two<T> = { a: { b: T } };
      type Low = IntRange<0, 1>;
      type High = IntRange<5, 6>;
      (nest: Nest<High>): Nest<Low> => «nest»;
      (four: Two<Two<High>>): Two<Two<Low>> => «four»;
      (five: Two<Two<{ c: High }>>): Two<Two<{ c: Low }>> => five;
    `);
  });

  it('keeps the limits of a base for a property that is declared again', () => {
    check(`
      interface Post { /** @minLength 1 */ title: string; rank: IntRange<0> }
      interface Short extends Post { /** @maxLength 3 */ title: string; /** @IntRange(to=9) */ rank: number }
      const posts: Short[] = [{ title: 'a', rank: 0 }, { title: «''», rank: «-1» }, { title: «'long'», rank: «10» }];
    `);
  });

  it('says which part is wrong', () => {
    const messages = checker(FORMS.markers + COMMON, { rules: valueRules({}) })(`
      run(«reply»); statuses.forEach(«send»); statuses.forEach((«wrong: Op») => wrong);
    `);
    expect(messages.map(({ message }) => message)).toEqual([
      'Expected an Op (READ, WRITE), but got the code of reply, which can be OK or BUSY.',
      'Expected an Op (READ, WRITE), but got argument 1 of send, which can be OK or BUSY.',
      'Expected an Op (READ, WRITE), but got what callers pass for wrong, which can be OK or BUSY.',
    ]);
  });
});
