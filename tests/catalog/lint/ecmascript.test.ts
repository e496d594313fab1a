import { checkVerdicts, WEB } from './verdicts.js';

checkVerdicts(WEB, {
  numbers: `
    declare const n: number, big: bigint, text: string;
    void n.toPrecision(0); // int-range
    void n.toExponential(0);
    void big.toString(37); // int-range
    void BigInt.asUintN(-1, big); // int-range
    void BigInt(1.5); // int-range
    void [BigInt(-3), BigInt('15'), BigInt(1e21), BigInt(n)];
    void Number.parseInt(text, 37); // int-def
    void [text.repeat(81 / 2), n.toFixed(100.5), new Uint8Array(2.5)];
    void new Array(81 / 2); // int-range
    void Array.from({ length: 2 ** 32 }); // int-range
    void Array.from({ length: -1 });
    void new WebAssembly.Memory({ initial: 1, maximum: 2 ** 20 }); // int-range
    void ['1', '2'].map(digits => parseInt(digits, 16));
    void Math.acos(90); // float-range
    void Math.sqrt(Infinity);
    Math.round(n); // check-result
    n.toFixed(2); // check-result
  `,
  strings: `
    declare const text: string, replacer: any;
    void text.repeat(-1); // int-range
    void [text.repeat(0), text.repeat(text.length), text.slice(-3), text.at(-1), text.padStart(-1)];
    void text.substring(-3); // float-range
    void text.substring(5 / 2, Infinity);
    void String.fromCodePoint(65, 0x110000); // int-range
    void String.fromCharCode(0x1f600); // int-range
    void text.normalize('nfc'); // string-def
    void text.normalize('NFD');
    void JSON.stringify(text, null, 20); // int-range
    void JSON.stringify(text, null, '\\t');
    text.replaceAll('a', 'b'); // check-result
    text.replaceAll('a', match => match.toUpperCase()); // check-result
    text.replaceAll('a', match => (console.log(match), match));
    text.replace(/a/, replacer);
    text.match(/(a)/);
    decodeURIComponent(text);
  `,
  'arrays and binary data': `
    declare const list: number[], bytes: Uint8Array, view: DataView;
    void Array(-1); // int-range
    void [new Array('a'), Array.of(-1), new Array(list.length), new Uint8Array([-1, 256])];
    list.length = -1; // int-range
    list.length = 0;
    list.length -= 1;
    void new Float32Array(-4); // int-range
    void new Float32Array(bytes.buffer, -4); // int-range
    void new ArrayBuffer(-1); // int-range
    bytes.set(list, -1); // int-range
    new Map<number[], number>().set(list, -1);
    view.setUint8(-1, 0); // int-range
    view.setUint8(0, -1);
    void list.values().take(Infinity);
    void (1).toFixed(list.length);
    bytes.subarray(1); // check-result
    list.with(0, 1); // check-result
    list.filter(Boolean); // check-result
    bytes.reverse();
  `,
  'functions and collections': `
    class Button {
      seen = new Set<string>();
      constructor(cache: Map<string, number>) {
        this.click.bind(this); // check-result
        this.seen.union(new Set('a')); // check-result
        this.seen.add('a');
        cache.get('a');
      }
      click() {}
    }
  `,
  dates: `
    import type { IntDef, IntRange } from 'eslint-plugin-enum-discipline/types';
    const SUN = 0, MON = 1, TUE = 2, WED = 3, THU = 4, FRI = 5, SAT = 6;
    type Day = IntDef<[typeof SUN, typeof MON, typeof TUE, typeof WED, typeof THU, typeof FRI, typeof SAT]>;
    type Weekend = IntDef<[typeof SUN, typeof SAT]>;
    enum Month { January, December = 11 }
    declare const date: Date;
    void (date.getMonth() === 12); // int-def
    void (date.getDay() === 7); // int-def
    void [date.getMonth() === Month.December, date.getDay() === SUN, date.getMonth() + 1 === 12];
    const day: Day = date.getDay();
    const month: IntRange<1, 12> = date.getMonth() + 1;
    switch (date.getDay()) {
      case 0:
      case 6:
        date.setMonth(12);
    }
    void (date.getDate() === 0); // int-def
    void (date.getHours() === 24); // int-def
    void [date.getHours() % 12 === 0, date.getHours() === 12, date.getMinutes() + 1 === 60];
    setTimeout(() => {}, Date.now() + 5000); // float-range
    setTimeout(() => {}, 5000 - (Date.now() % 1000));
    setTimeout(() => {}, date.getTime() - Date.now());
    date.setSeconds(Date.now() - date.getTime()); // unit
    date.getTime(); // check-result
    date.toISOString();
  `,
  Temporal: `
    declare const day: Temporal.PlainDate, now: Temporal.ZonedDateTime, clip: HTMLVideoElement;
    day.add({ days: 1 }); // check-result
    now.withTimeZone('UTC'); // check-result
    Temporal.PlainDate.from('2024-01-01');
    void new Temporal.PlainDate(2024, 0, 1); // int-range
    void new Temporal.PlainDateTime(2024, 12, 31, 24); // int-range
    void day.with({ month: 0 }); // int-range
    void day.with({ month: 13, day: 99 });
    void now.subtract({ hours: 0.5 }); // int-range
    void now.subtract({ minutes: -30 });
    void (now.dayOfWeek === 0); // int-def
    void Temporal.Instant.fromEpochMilliseconds(clip.duration); // unit
  `,
  'iterator helpers and errors': `
    declare const names: Set<string>;
    names.values().map(name => console.log(name)); // check-result
    names.values().take(1); // check-result
    names.values().toArray();
    if (names.size === 0) new RangeError('no names'); // check-result
    if (names.size > 9) throw new RangeError('too many');
    class Refusal extends Error { constructor() { super(); console.log('made'); } }
    new Refusal();
    function Older(this: object) { Error.call(this); }
  `,
  Intl: `
    void (1).toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 0 }); // int-range
    void new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    void new Intl.NumberFormat('en', { maximumFractionDigits: 101 }); // int-range
    void (1).toLocaleString('en', { minimumIntegerDigits: 0 }); // int-range
    void new Intl.NumberFormat('en', { style: 'currency', currency: '$' }); // size
    void new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 });
    void new Intl.PluralRules('en', { maximumSignificantDigits: 22 }); // int-range
    void new Date().toLocaleDateString('de_DE'); // string-def
    void new Date().toLocaleDateString('de-AT');
    function isTimeZone(timeZone: string) {
      try {
        new Date().toLocaleString('en', { timeZone });
        return true;
      } catch {
        return false;
      }
    }
  `,
});
