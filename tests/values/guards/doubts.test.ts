// Each reason for silence has a case here or beside its own module, next to the same code without that reason.
import { it } from 'vitest';
import { checker } from '../../support/value-rules.js';

const check = checker(`
  declare function byte(value: IntRange<0, 255>): void;
  declare function pair(list: Size<number[], 2>): void;
  declare function more(): boolean;
  declare function fill(list: number[]): void;
  declare const flag: boolean;
`);

it('takes only the branch that a constant condition chooses', () =>
  void check(`
    const BITS: number = 8, WIDE = BITS > 8, DEBUG = false, Build = { SMALL: true } as const, LIMIT: number = 200;
    byte(BITS === 8 ? 255 : 65535); byte(WIDE ? 65535 : 255); byte(!DEBUG && BITS < 9 ? 1 : 256); byte(Build.SMALL ? 1 : 256);
    byte(DEBUG && flag ? 256 : 1); byte(LIMIT || 256); byte(LIMIT ?? 256);
    byte(BITS === 8 ? «256» : 255); byte(DEBUG || flag ? «256» : 1); byte(0 * BITS || «256»);
    let late = false; late = flag; byte(late ? «256» : 1);
  `));

it('gives no range to the counter of a loop that may stop early', () =>
  void check(`
    for (let i = 0; i <= 256; i++) { if (!more()) break; byte(i); }
    () => { for (let i = 0; i <= 256; i++) { byte(i); if (!more()) return; } };
    rows: while (more()) for (let i = 0; i <= 256; i++) { if (flag) continue rows; byte(i); }
    own: for (let i = 0; i <= 256; i++) { if (flag) continue own; byte(«i»); }
    for (let i = 0; i <= 256; i++) { while (more()) break; [1].forEach(() => { return; }); byte(«i»); }
  `));

it('forgets a list that a later step of the same loop changes', () =>
  void check(`
    () => { const list = [1]; while (more()) { pair(list); fill(list); } };
    () => { const list = [1]; pair(«list»); fill(list); };
    () => { while (more()) { const list = [1]; pair(«list»); fill(list); } };
  `));

it('follows a list into a function that only reads it', () =>
  void check(`
    const count = (list: number[]) => list.length, grow = (list: number[]) => list.push(2);
    const counted = [1], grown = [1]; count(counted); grow(grown); pair(«counted»); pair(grown);
  `));

it('forgets a field after a call of a method whose body cannot be seen', () =>
  void check(`
    declare class Sensor { level: IntRange<300, 400>; calibrate(): void }
    class Meter { level!: IntRange<300, 400>; log() {} }
    (sensor: Sensor) => { sensor.calibrate(); byte(sensor.level); };
    (meter: Meter) => { meter.log(); byte(«meter.level»); };
  `));

it('forgets a field that its class may fill, however that is written', () =>
  void check(`
    declare function extend(target: object, source: object): void;
    class Wrapped { private digits = 200; constructor(given: object) { Object.assign(
      this, given); (1).toFixed(this.digits); } }
    class Extended { private digits = 200; constructor(given: object) { extend(this, given); (1).toFixed(this.digits); } }
    class Keyed { private digits = 200; set(keys: string[]) { (this as any)[keys[0]] ??= 2; (1).toFixed(this.digits); } }
    class Noted { private digits = 200; /* no Object.assign(this, …) here */ print() { (1).toFixed(«this.digits»); } }
  `));

it('knows the object in a variable until it is reassigned', () =>
  void check(`
    declare function send(query: { size: IntRange<0, 255> }): void;
    () => { let query = { size: 256 }; send(«query»); query = { size: 1 }; send(query); };
    () => { let query = { size: 256 }; if (flag) query = { size: 1 }; send(query); };
    () => { let query = { size: 256 }; query.size = 1; send(query); query = { size: 1 }; };
    () => { let query = { size: 256 }; const reset = () => (query = { size: 1 }); reset(); send(query); };
  `));

it('takes a call for the same one whatever its layout', () =>
  void check(`
    declare function read(a: number, b: number): IntRange<0, 999>;
    if (read(1, 2) < 256) byte(read(1, /* the same */ 2,));
    () => { if (read(1, 3) < 256) byte(«read(1, 4)»); };
  `));

it('does not take a proxy of a function for a plain object', () =>
  void check(
    `const logged = new Proxy(byte, {}), digits = new Proxy(parseInt, {}); logged(«256»); digits('1', «37»);`,
  ));
