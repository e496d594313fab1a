import { describe, it } from 'vitest';
import { checker, valueRules } from '../support/value-rules.js';

// Correct programs, written as people write them. Each has one mistake, and nothing else may be reported.
const check = checker('', { rules: { ...valueRules({ mustFit: true }), 'exhaustive-switch': 'error' } });

describe('correct programs', () => {
  it('converts colours', () => {
    check(`
      type Byte = IntRange<0, 255>;
      type Unit = FloatRange<0, 1>;
      type Hue = FloatRange<0, 360, { toInclusive: false }>;
      type Rgb = { r: Byte; g: Byte; b: Byte; a?: Unit };
      const toByte = (x: Unit): Byte => Math.round(x * 255);
      const unpack = (n: IntRange<0, 0xffffff>): Rgb => ({ r: n >> 16, g: (n >>> 8) & 0xff, b: n % 256 });
      const pack = ({ r, g, b }: Rgb): IntRange<0, 0xffffff> => (r << 16) | (g << 8) | b;
      const grey = ({ r, g, b }: Rgb): Byte => (0.299 * r + 0.587 * g + 0.114 * b) | 0;
      const mix = (a: Byte, b: Byte, t: Unit): Byte => Math.floor(a + (b - a) * t);
      const invert = (c: Rgb): Rgb => ({ ...c, r: 255 - c.r, g: c.g ^ 0xff, b: ~c.b & 255 });
      const light = ({ r, g, b }: Rgb): Unit => (Math.max(r, g, b) + Math.min(r, g, b)) / 510;
      const hex = (b: Byte): Size<string, 2> => (b < 16 ? '0' : '') + b.toString(16);
      const rotate = (h: Hue, by: number): Hue => (((h + by) % 360) + 360) % 360;
      const opposite = (h: Hue): Hue => (h + 180) % 360;
      function wrap(h: FloatRange<-360, 720>): Hue {
        if (h < 0) h += 360;
        if (h >= 360) h -= 360;
        return h;
      }
      function alpha(value: FloatRange<0, 100>, isPercent: boolean): Unit {
        if (isPercent) value /= 100;
        return value > 1 ? 1 : value;
      }
      toByte(«255»);
    `);
  });

  it('pages and selects', () => {
    check(`
      type Index = IntRange<0>;
      declare function at(index: Index): string;
      declare function show(page: IntRange<1>, size?: IntRange<1, 100>): void;
      declare function search(name: string): IntRange<-1>;
      class List {
        selected: Index | -1 = -1;
        count: Index = 0;
        get current() { return this.selected === -1 ? undefined : at(this.selected); }
        next() { this.selected = (this.selected + 1) % this.count; return at(this.selected); }
        previous() { if (this.selected > 0) at(--this.selected); }
        last() { return this.count ? at(this.count - 1) : ''; }
        add() { this.count++; show(this.count); }
        grow() { this.count += 1; show(this.count); }
        first() { if (this.selected < 0) this.selected = 0; return at(this.selected); }
        pages() { show(Math.ceil(this.count / 20) || 1, Math.min(Math.max(this.count, 1), 100)); }
      }
      const after = (name: string) => at(search(name) + 1);
      const orFirst = (name: string) => at(Math.max(search(name), 0));
      const all = (names: string[]) => names.map(search).filter(i => i >= 0).map(i => at(i));
      function range(from: string, to: string) {
        const [start, end] = [search(from), search(to)];
        if (start === -1 || end < start) throw new Error();
        for (let i = start; i <= end; i++) at(i);
        return at(end);
      }
      function both(a: string, b: string) {
        const i = search(a), j = search(b);
        if ([i, j].includes(-1)) return;
        at(i);
      }
      function lowest(a: string, b: string) {
        const i = search(a), j = search(b);
        if (Math.min(i, j) >= 0) at(j);
      }
      show(«0»);
    `);
  });

  it('runs a state machine', () => {
    check(`
      const State = { Idle: 0, Loading: 1, Done: 2, Failed: 3 } as const;
      type State = IntDef<typeof State>;
      type Settled = IntDef<[typeof State.Done, typeof State.Failed]>;
      const NEXT: Record<number, State> = { [State.Idle]: State.Loading, [State.Loading]: State.Done };
      const EDGES = [[State.Idle, State.Loading], [State.Loading, State.Done]] as const;
      const PRESET = { start: State.Idle, label: 'Start' };
      declare function settle(state: Settled): void;
      class Machine {
        state: State = State.Idle;
        readonly initial = State.Idle;
        previous = this.state;
        history: State[] = [];
        go(to: State = NEXT[this.state] ?? State.Failed) {
          this.history.push((this.previous = this.state));
          this.state = to;
          if (to >= State.Done) settle(to);
        }
        undo() { this.state = this.history.pop() ?? this.initial; }
        finish(ok: boolean) { this.state = ok ? State.Done : State.Failed; settle(this.state); }
        replay() { for (const [from, to] of EDGES) if (this.state === from) this.go(to); this.go(PRESET.start); }
        load(json: string) { this.state = JSON.parse(json).state ?? State.Idle; }
      }
      const pick = (ok: boolean) => (ok ? State.Done : State.Failed);
      settle(pick(true));
      const isSettled = (state: State): state is Settled => state > State.Loading;
      const settleAll = (states: State[]) => states.filter(isSettled).forEach(state => settle(state));
      const byValue = (states: State[]) => states.sort((a, b) => a - b).findIndex(s => s === State.Idle) === -1;
      const counts = (states: State[]) => states.reduce<Record<number, number>>((all, s) => ({ ...all, [s]: 9 }), {});
      settle(«State.Idle»);
    `);
  });

  it('keeps flags in a packed word', () => {
    check(`
      const enum Style { None = 0, Bold = 1 << 0, Italic = 1 << 1, Under = 1 << 2, Emphasis = Bold | Italic }
      type Styles = FlagDef<typeof Style>;
      const SHIFT = 24, ALL = (1 << 3) - 1, EVERY = Style.Bold | Style.Italic | Style.Under, NOT_BOLD = ~Style.Bold;
      const unpack = (word: number): Styles => (word >>> SHIFT) & ALL;
      const pack = (styles: Styles, code: number) => (styles << SHIFT) | code | 0x80000000;
      const set = (styles: Styles, style: Style, on: boolean): Styles => (on ? styles | style : styles & ~style);
      const plain = (styles: Styles): Styles => styles & NOT_BOLD & EVERY;
      const lowest = (styles: Styles): Styles => styles & -styles;
      const rest = (styles: Styles): Styles => styles & (styles - 1);
      const from = (bold: boolean, italic: boolean): Styles => (+bold * Style.Bold) | (Number(italic) << 1);
      const hasAll = (styles: Styles, wanted: Styles) => (styles & wanted) === wanted && (styles & ~ALL) === 0;
      const isOdd = (styles: Styles) => (styles & 1) !== 0;
      const field = (styles: Styles) => ((styles >> 1) & 3) === 3;
      function each(styles: Styles, visit: (style: Styles) => void) {
        for (let bit = 1; bit <= Style.Under; bit <<= 1) if (styles & bit) visit(bit);
        for (let i = 0; i < 3; i++) visit(1 << i);
      }
      plain(«8»);
    `);
  });

  it('renders components', () => {
    check({
      'main.tsx': `
        declare global { namespace JSX { interface Element {} interface IntrinsicElements { [name: string]: object } } }
        declare function useState<S>(initial: S | (() => S)): [S, (next: S | ((previous: S) => S)) => void];
        declare function useMemo<T>(make: () => T, deps: unknown[]): T;
        declare function useCallback<T extends Function>(callback: T, deps: unknown[]): T;
        const Tone = { Info: 'info', Warn: 'warn' } as const;
        type Tone = StringDef<typeof Tone>;
        type Percent = IntRange<0, 100>;
        declare function Bar(props: { value: Percent; tone?: Tone; opacity?: FloatRange<0, 1> }): JSX.Element;
        declare function Select<T>(props: { value: T; options: T[]; onChange(value: T): void }): JSX.Element;
        const DEFAULTS = { tone: Tone.Info, value: 0 };
        function Upload({ done = 0, tone = Tone.Info, bytes }: { done?: Percent; tone?: Tone; bytes: IntRange<0> }) {
          const [shown, setShown] = useState(-1), [current, setCurrent] = useState(Tone.Info);
          const [left, setLeft] = useState(bytes);
          const opacity = useMemo(() => done / 100, [done]), share = useMemo(() => (bytes > 100 ? 100 : bytes), [bytes]);
          const reset = useCallback(() => { setShown(500); setLeft(-1); }, []);
          return (
            <div value={500} tone="loud" onClick={reset}>
              <Bar {...DEFAULTS} value={shown} tone={current} opacity={opacity} />
              <Bar value={«101»} />
              <Bar value={share} tone={done === 100 ? undefined : tone} />
              {bytes <= 100 && <Bar value={bytes} />}
              {[0, 50, 100].map(step => <Bar value={step} />)}
              {Object.values(Tone).map(each => <Bar value={left} tone={each} />)}
              <Select value={done} options={[done, 500]} onChange={n => setShown(n)} />
            </div>
          );
        }`,
    });
  });

  it('parses and validates input', () => {
    check(`
      const JSON_TYPE = 'json', TEXT_TYPE = 'text';
      type Format = StringDef<[typeof JSON_TYPE, typeof TEXT_TYPE]>;
      const FORMATS: readonly Format[] = [JSON_TYPE, TEXT_TYPE], NAMES = [JSON_TYPE, TEXT_TYPE];
      interface Config { port: IntRange<1, 65535>; format: Format; hosts: Size<string[], { min: 1 }> }
      const isFormat = (text: string): text is Format => FORMATS.includes(text) && NAMES.indexOf(text) >= 0;
      function parse(env: Record<string, string | undefined>): Config {
        const port = Number(env.PORT ?? 0) || 8080, format = env.FORMAT ?? '', hosts: string[] = [];
        if (!isFormat(format)) throw new Error(format);
        for (const host of env.HOSTS?.split(',') ?? []) hosts.push(host);
        return { port, format, hosts: hosts.length ? hosts : ['localhost'] };
      }
      function hostsOf(given?: string[]): Config['hosts'] {
        const hosts = given ?? [];
        if (hosts.length === 0) throw new Error();
        return hosts;
      }
      function formatOf(text = ''): Format {
        const lower = text.toLowerCase() || 'none';
        return lower === JSON_TYPE || lower === TEXT_TYPE ? lower : TEXT_TYPE;
      }
      function portOf(text?: string): Config['port'] | undefined {
        const port = text ? parseInt(text) : NaN;
        return Number.isNaN(port) ? undefined : port;
      }
      function describe(format: Format | 'auto') {
        if (format === 'auto') return '';
        const known: Format = format;
        switch (format) { case JSON_TYPE: return known; case TEXT_TYPE: return known; }
      }
      describe(«'xml'»);
    `);
  });

  it('narrows unions of constrained types', () => {
    check(`
      type Byte = IntRange<0, 255>;
      type Unit = FloatRange<0, 1>;
      declare function byte(n: Byte): void;
      declare function unit(n: Unit): void;
      type Channel = { depth: 8; value: Byte } | { depth: 32; value: Unit };
      (c: Channel) => (c.depth === 8 ? byte(c.value) : unit(c.value));
      ({ depth, value }: Channel) => (depth === 8 ? byte(value) : unit(value));
      (c: Channel) => { const { value } = c; if (c.depth === 32) unit(value); };
      (...[depth, value]: [8, Byte] | [32, Unit]) => (depth === 8 ? byte(value) : unit(value));
      (c: Channel): Channel => ({ ...c, value: c.value });
      (n: Byte | string) => typeof n === 'number' && byte(n);
      class Wide { value: IntRange<0, 65535> = 0; }
      class Narrow extends Wide { declare value: Byte; send() { byte(this.value); } }
      (w: Wide) => w instanceof Narrow && byte(w.value);
      function read(depth: 8): Byte;
      function read(depth: 32): Unit;
      function read(depth: number): number { return depth === 8 ? 255 : 0.5; }
      unit(read(32));
      unit(«read(8)»);
    `);
  });

  it('chooses by a constant switch', () => {
    check(`
      declare function digit(n: IntRange<0, 9>): void;
      const LIMIT: number = -1, DEBUG = false;
      if (LIMIT >= 0) digit(LIMIT);
      digit(LIMIT < 0 ? 9 : LIMIT);
      digit(Math.max(LIMIT, 0));
      const Options = { retries: -1 } as const;
      if (Options.retries > 0) digit(Options.retries);
      for (const n of [-1, 1, 5] as const) if (n > 0) digit(n);
      (sign: -1 | 0 | 1) => { digit(sign + 1); digit(sign * sign); digit(Math.abs(sign)); };
      (sign: -1 | 1) => { if (sign > 0) digit(sign); };
      enum Level { Unset = -1, Low, High }
      (level: Level) => { if (level >= Level.Low) digit(level); };
      (level: Level) => { if (level !== Level.Unset) digit(level); };
      digit(«Level.Unset»);
    `);
  });
});

describe('correct programs that lean on other code', () => {
  it('validates in a helper, a setter or a constructor', () => {
    check(`
      type Byte = IntRange<0, 255>;
      declare function digit(n: IntRange<0, 9>): void;
      declare function find(): IntRange<-1>;
      declare function at(index: IntRange<0>): void;
      declare const schema: { parse(value: unknown): void }, assert: { ok(value: unknown): void; equal(a: unknown, b: unknown): void };
      declare function ensureSmall(box: { n: Byte }): void;
      declare function requireIndex(n: number): void;
      declare function throwIfMissing(n: number): void;
      (n: Byte) => { assert.equal(n, 3); digit(n); };
      (n: Byte) => { assert.ok(n < 10); digit(n); };
      (box: { n: Byte }) => { ensureSmall(box); digit(box.n); };
      () => { const i = find(); requireIndex(i); at(i); };
      () => { const i = find(); throwIfMissing(i); at(i); };
      class Cursor {
        index: IntRange<-1> = -1;
        private assertOpen() { if (this.index < 0) throw new Error(); }
        private reset() { this.index = 0; }
        read() { this.assertOpen(); at(this.index); }
        rewind() { this.reset(); at(this.index); }
        advance() { at(++this.index); }
        step() { this.index++; at(this.index); }
      }
      at(«find()»);
    `);
  });

  it('falls back with the logical operators', () => {
    check(`
      declare function page(n: IntRange<1>): void;
      declare function name(text: Size<string, { min: 1 }>): void;
      declare function maybe(n: IntRange<1> | false | undefined): void;
      (count: IntRange<0>, on: boolean) => { page((on && count) || 1); maybe(count > 0 && count); maybe(count || undefined); };
      (a?: IntRange<0>, b?: IntRange<0>) => { page(a || b || 1); page((a ?? 0) || 1); page((a ?? 0) + 1); page(Math.max(a ?? 0, 1)); };
      (text?: string) => { name((text ?? '') || 'none'); name((text ?? '') + '!'); name(\`\${text ?? ''}!\`); };
      (count: IntRange<0>) => { count && page(count); !count || page(count); page(count ? count : 1); };
      (count: IntRange<0>) => { const shown = count || 1; page(shown); };
      (count: IntRange<0>) => page(«count»);
    `);
  });

  it('uses sentinels that never reach the call', () => {
    check(`
      const NONE = -1, LEFT = 0, RIGHT = 1;
      type Side = IntDef<[typeof LEFT, typeof RIGHT]>;
      declare function turn(side: Side): void;
      (key: string) => { const side = key === 'a' ? LEFT : key === 'd' ? RIGHT : NONE; if (side !== NONE) turn(side); };
      (keys: Map<string, Side>) => { const side = keys.get('a') ?? NONE; if (side >= 0) turn(side); };
      (side?: Side) => { const last = side ?? NONE; return last === NONE; };
      (sides: Side[]) => { let last = -1; for (const side of sides) { if (side === last) return; last = side; } };
      (side: Side | typeof NONE) => { if (side !== NONE) turn(side); };
      (side: Side) => turn(side === LEFT ? RIGHT : LEFT);
      (side: Side) => turn(1 - side);
      (side: Side, on: boolean) => { const shown = on ? side : NONE; switch (shown) { case NONE: case LEFT: case RIGHT: } };
      const KEYS = { a: LEFT, d: RIGHT, s: NONE } as const;
      (key: keyof typeof KEYS) => { if (key !== 's') turn(KEYS[key]); };
      (key: keyof typeof KEYS) => { const side = KEYS[key]; if (side !== NONE) turn(side); };
      (key: 'a' | 'd') => turn(KEYS[key]);
      turn(«NONE»);
    `);
  });

  it('builds a value in steps', () => {
    check(`
      declare function digit(n: IntRange<0, 9>): void;
      interface Box { n: IntRange<0, 255>; inner: { n: IntRange<0, 255> } }
      (box: Box) => { box.inner = { n: 1 }; digit(box.inner.n); };
      (box: Box) => { const small = { ...box, n: box.n % 10 }; digit(small.n); };
      (box: Box) => { const copy = { n: box.n }; copy.n %= 10; digit(copy.n); };
      (all: IntRange<0, 255>[]) => { const small = []; for (const n of all) if (n < 10) small.push(n); digit(small[0]); };
      (n: IntRange<0, 255>) => { const small = () => Math.min(n, 9); digit(small()); };
      (n: IntRange<0, 255>) => { function small() { if (n > 9) throw new Error(); return n; } digit(small()); };
      (n: IntRange<0, 255>) => { if (n > 9) return; const box = { n }, list = [n]; digit(box.n); digit(list[0]); };
      function checked(n: IntRange<0, 255>) { if (n > 9) throw new Error(); return { n }; }
      digit(checked(1).n);
      const { n } = checked(1);
      digit(n);
      class Small {
        readonly n;
        constructor(n: IntRange<0, 255>) { if (n > 9) throw new Error(); this.n = n; }
        show() { digit(this.n); }
      }
      (box: Box) => digit(«box.n»);
    `);
  });

  it('counts in loops that end early', () => {
    check(`
      declare function digit(n: IntRange<0, 9>): boolean;
      declare function attempt(n: IntRange<1>): void;
      for (let i = 0; i < 3; i++) attempt(i + 1);
      for (let i = 0; i < 3; i++) { const n = i + 1; attempt(n); }
      for (let i = 0; i < 3; i++) i && attempt(i);
      for (let i = 0; i < 3; i++) attempt(i || 1);
      for (let i = 0; i < 3; i++) attempt(2 ** i);
      for (let i = 0; i < 100; i++) { digit(Math.floor(i / 10)); digit(i >> 4); digit((i / 10) | 0); }
      for (let i = 0; i < 10; i++) for (let j = 0; j < i; j++) { digit(j); attempt(i - j); attempt(i); }
      for (let i = 0; i < 10; i++) for (let j = i + 1; j < 10; j++) attempt(j);
      for (let i = 0, first = true; i < 3; i++, first = false) if (!first) attempt(i);
      () => { let i = 0; for (i = 0; i < 3; i++); attempt(i); };
      () => { for (var i = 0; i < 3; i++); attempt(i); };
      for (let i = 0; i < 3; i++) attempt(«i»);
    `);
  });
});
