import { expect, it } from 'vitest';
import { expectSuggestions } from '../edits/suggested.js';
import { expectReports } from '../support/marked.js';

const check = code =>
  expectReports(code, {
    rules: { 'date-fields': 'error' },
    compilerOptions: { lib: ['es2023', 'dom'], types: ['node'] },
  });

const HEAD = `declare const d: Date, e: Date, n: number, text: string; declare function use(...values: unknown[]): void;
  const pad = (value: number) => (value < 10 ? '0' + value : String(value));`;

it('reports a month past December, and a weekday as the day', () => {
  const [first] = check(`${HEAD} const DECEMBER = 12, weekday = «e.getUTCDay()»;
    use(new Date(2030, «12», 24), Date.UTC(n, «13», 2), d.setFullYear(n, «DECEMBER», 31), d.setUTCMonth(«12», 5));
    use(new Date(n, 12, 0), new Date(n, 12, 1), new Date(n, 12), new Date(n, n, 31), d.setHours(12, 12));
    use(new Date(n, n, «d.getDay()»), Date.UTC(n, n, weekday), e.setDate(«d.getDay()» - 7), d.setDate(«d.getDay()» + n));
    use(new Date(d.getFullYear(), d.getMonth(), «d.getDay()» - n), new Date(2030, 0, «d.getDay()»));
    use(d.setDate(d.getDate() + d.getDay()), d.setDate(1 - d.getDay()), e.setDate(n + d.getDay()), d.setDate(d.getDay() - e.getDay() + n));
    use(new Date(2023, 0, 1 + d.getDay()));
    declare const own: { setDate(day: number): void; getDay(): number }; own.setDate(d.getDay()); d.setDate(own.getDay());`);
  expect(first.message).toBe('Expected the day of the month, but e.getUTCDay() gives the day of the week, 0 to 6.');
});

it('reports a printed weekday, however the text is made', () =>
  void check({
    'main.tsx': `${HEAD} const MONTHS = 'a b c d e f g h i j k l'.split(' '), DAYS = [...'smtwtfs'];
      use(d.getFullYear() + '-' + (d.getMonth() + 1) + '-' + «d.getDay()», [d.getFullYear(), d.getMonth() + 1, «d.getDay()»].map(pad).join(''));
      use(\`\${MONTHS[d.getMonth()]} \${«d.getDay()»}, \${d.getFullYear()}\`, <b>{«d.getDay()»}.{d.getMonth() + 1}.</b>);
      const dayOf = (date: Date) => pad(date.getDay());
      use(\`\${«dayOf(d)»}/\${d.getMonth() + 1}/\${d.getFullYear()}\`);
      use(\`\${d.getDay()} \${d.getDate()}.\${d.getMonth() + 1}.\${d.getFullYear()}\`, \`\${d.getMonth() + 1}-\${d.getDay()}\`);
      use(\`\${DAYS[d.getDay()]}, \${d.getMonth() + 1}/\${d.getFullYear()}\`, \`\${d.getFullYear()}-\${d.getMonth() + 1}-\${e.getDay()}\`);
      use(\`\${d.getFullYear()}-\${d.getMonth() + 1} weekday \${d.getDay()}\`);
      declare global { namespace JSX { interface IntrinsicElements { [name: string]: unknown } } }`,
    'plain.js': `function two(n) { if (n < 10) n = '0' + n; return n; }
      export function a(date) { var dd = «date.getDay()»; if (dd < 10) { dd = '0' + dd; } return dd + '/' + two(date.getMonth() + 1) + '/' + date.getFullYear(); }
      export function b(date) { let out = date.getFullYear() + '-'; out += ('0' + (date.getMonth() + 1)).slice(-2); out += '-' + two(«date.getDay()»); return out; }
      export const other = civil => civil.getYear() + '-' + civil.getMonth() + '-' + civil.getDay();
      export const old = () => { const now = new Date(); return [«now.getYear()» + '-' + (now.getMonth() + 1), now.getYear() + 1900 + '-' + (now.getMonth() + 1), new Date(«now.getYear()», 0, 1)]; };`,
  }));

it('reports a month from 0 where the text is shown', () =>
  void check({
    'stamp.ts': `export const stamp = (d: Date) => [d.getFullYear(), «d.getMonth()», d.getDate()].join('.');
      export const keyOf = (d: Date) => [d.getFullYear(), d.getMonth(), d.getDate()].join('.');`,
    'main.tsx': `${HEAD} import fs from 'node:fs'; import { stamp, keyOf } from './stamp'; declare const input: HTMLInputElement;
      const log = (line: string) => console.log('[' + line + ']'), seen = new Set<string>();
      class View { label = ''; set() { this.label = d.getDate() + '.' + «d.getMonth()»; } draw() { return <p>{this.label}</p>; } }
      declare function useState(text: string): [string, (text: string) => void]; const [shown, show] = useState('');
      show(d.getDate() + '.' + «d.getMonth()»); use(<p>{shown}</p>);
      log(stamp(d)); seen.add(keyOf(d)); input.dataset.day = keyOf(d); input.id = keyOf(d);
      input.value = \`\${pad(«d.getMonth()»)}/\${d.getDate()}/\${d.getFullYear()}\`;
      fs.mkdirSync(d.getUTCFullYear() + '-' + «d.getUTCMonth()».toString().padStart(2, '0') + '-' + d.getUTCDate());
      use(\`backup_\${d.getFullYear()}\${pad(«d.getMonth()»)}\${pad(d.getDate())}.zip\`, new Date(\`\${d.getFullYear()}/\${«d.getMonth()»}/1\`));
      use(<i key={keyOf(d)} title={\`\${d.getDate()}.\${«d.getMonth()»}.\`} />, <option value={keyOf(d)} />);
      console.log(\`year \${d.getFullYear()}, month \${d.getMonth()}\`, \`\${d.getFullYear()}-\${d.getMonth() + 1}\`);
      use('' + «d.getMonth()» + 1, d.getMonth() + 1 + '', ('0' + «d.getMonth()» + 1).slice(-2), '' + (d.getMonth() + 1));
      declare global { namespace JSX { interface IntrinsicElements { [name: string]: unknown } } }`,
  }));

it('reports an index that misses a list of names', () =>
  void check(`${HEAD} export const MONTHS = Object.freeze([${'"m",'.repeat(12)}]), FROM_ONE = ['', 'Jan', ${'"m",'.repeat(11)}];
    const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'], grown = [${'"m",'.repeat(12)}], month = d.getMonth() + 1; grown.unshift('');
    use(MONTHS[«d.getMonth() + 1»], MONTHS[«month»], MONTHS[«d.getUTCMonth() - 1»], FROM_ONE[«d.getMonth()»]);
    use(WEEK[«d.getDay() - 1»], WEEK[«d.getDay()»], WEEK[«d.getDate()»]);
    use(MONTHS[month - 1], FROM_ONE[month], grown[month], MONTHS[month % 12], MONTHS[month] ?? MONTHS[0], WEEK[(d.getDay() + 6) % 7]);
    use(d.getDay() === 0 ? WEEK[6] : WEEK[d.getDay() - 1]);`));

it('reports a test for the same day that compares weekdays', () =>
  void check(`${HEAD}
    use(«d.getDay()» === e.getDay() && d.getMonth() === e.getMonth() && d.getFullYear() === e.getFullYear());
    use(d.getMonth() !== e.getMonth() || «d.getDay()» !== e.getDay(), d.getDay() === e.getDay());
    use(d.getDay() === e.getDay() && d.getMonth() === e.getMonth() && Math.ceil(d.getDate() / 7) === n);`));

it('reports a weekday that is handed on with its year and month', () =>
  void check(`${HEAD}
    use(d.getFullYear(), d.getMonth() + 1, «d.getDay()», { day: «e.getDay()», month: e.getMonth(), year: e.getFullYear() });
    use({ year: d.getFullYear(), month: d.getMonth(), weekday: d.getDay() }, [d.getMonth(), d.getDay(), n]);`));

it('reports a month that is cut from a written date, unless the program writes such keys', () => {
  const code = `${HEAD} const [y, m, day] = text.split('-').map(Number), found = /(\\d+)\\.(\\d+)\\.(\\d+)/.exec(text)!;
    use(new Date(y, «m», day), Date.UTC(+found[3], «parseInt(found[2], 10)», +found[1]), new Date(+text.slice(0, 4), «+text.slice(4, 6)», +text.slice(6)));
    use(new Date(y, m - 1, day), new Date(y, m, 0), new Date(n, m, day));
    const args = /Date.(\\d+),(\\d+),(\\d+)/.exec(text)!; use(new Date(+args[1], +args[2], +args[3]));
    const parts = text.split('/').map(Number); parts[1]--; use(new Date(parts[0], parts[1], parts[2]));`;
  check(code);
  check(
    `${code.replace(/[«»]/g, '')} use([d.getFullYear(), d.getMonth(), d.getDate()].join('-'), new Date(n, «12», 2));`,
  );
});

it('suggests the field that was meant', () =>
  expectSuggestions(
    'date-fields',
    [
      ['use(new Date(n, 12, 25));', 'use(new Date(n, 11, 25));'],
      ['d.setUTCDate(d.getUTCDay() + 1);', 'd.setUTCDate(d.getUTCDate() + 1);'],
      [
        "use(d.getFullYear() + '-' + d.getMonth() + '.log');",
        "use(d.getFullYear() + '-' + (d.getMonth() + 1) + '.log');",
      ],
      ["use(text + '-' + d.getMonth() + 1);", "use(text + '-' + (d.getMonth() + 1));"],
      ['use(NAMES[d.getMonth() + 1]);', 'use(NAMES[d.getMonth()]);'],
      [
        'use(d.getDay() === e.getDay() && d.getMonth() === e.getMonth());',
        'use(d.getDate() === e.getDate() && d.getMonth() === e.getMonth());',
      ],
    ],
    { head: `${HEAD} const NAMES = [${'"m",'.repeat(12)}];` },
  ));

it('reports the time of day, the 31st of a short month, and a weekday that is ordered like a day', () =>
  void check({
    'main.ts': `${HEAD} const NAMES: Record<number, string> = { 1: 'Jan', 2: 'Feb', 3: '', 4: '', 5: '', 6: '', 7: '', 8: '', 9: '', 10: '', 11: '', 12: '' };
      use(\`\${d.getHours()}:\${pad(«d.getMonth()»)}\`, [d.getFullYear(), «d.getMinutes()», d.getDate()].join('-'));
      use(\`\${d.getHours()}:\${d.getMinutes()}:\${d.getMonth()}\`, \`\${e.getHours()}:\${d.getMonth()}\`);
      use(\`\${d.getFullYear()}-\${«d.getMonth()»}-\${d.getDate()}T\${pad(d.getHours())}:\${pad(d.getMinutes())}:\${d.getSeconds()}\`);
      use(\`\${d.getFullYear()}-\${d.getMonth()}-\${d.getDate()}-\${d.getHours()}:\${d.getMinutes()}\`);
      use(\`\${d.getMonth() + 1}/\${«d.getDay()»}\`, \`\${d.getMonth()}/\${d.getDay()}\`, NAMES[«d.getMonth()»], NAMES[d.getMonth() + 1]);
      use(new Date(2030, «3», 31), new Date(2030, 2, 31), new Date(2030, 1, 29), new Date(2030, 3, 32));
      use(«d.getDay()» >= 20, d.getDay() <= 7, d.getDay() < 10, d.getDay() * 24 > 48, d.getMonth() < 12);
      use(d.getMonth() === e.getMonth() && «d.getDay()» < e.getDay(), n === 0 && d.getDay() < e.getDay());
      use(\`\${d.getHours()}:\${d.getMonth()}:\${d.getDate()}\`, \`\${d.getFullYear()}/\${d.getMonth() + 1} (\${d.getDay()})\`);
      export const took = () => «e.getMilliseconds() - d.getMilliseconds()»;
      export const exact = () => (e.getSeconds() - d.getSeconds()) * 1000 + (e.getMilliseconds() - d.getMilliseconds());
      export const sameHour = () => d.getMonth() === e.getMonth() && d.getDay() === e.getDay() && d.getHours() === e.getHours();
      export function later() { const copy = new Date(d.getTime()); copy.setDate(«d.getDay()» + n); }
      export function built() { let line = ''; line += d.getDate(); line += '.'; line += «d.getMonth()»; console.log(line); }`,
    'overflow.test.ts': 'export const may = new Date(2030, 3, 31);',
    'plain.js': `export const same = (a, b) => «a.getDay()» === b.getDay() && a.getMonth() === b.getMonth() && a.getFullYear() === b.getFullYear();
      export const eve = day => day.getMonth() === «12» && day.getDate() === 24, civil = day => day.getMonth() === 12;
      export function fill(d) { document.getElementById('day').value = d.getFullYear() + '-' + «d.getMonth()» + '-' + d.getDate(); }
      console.log('(c) ' + «new Date().getYear()», 'in ' + (new Date().getYear() + 1900));`,
  }));

it('does not read a list that may change', () =>
  void check({
    'names.ts': `export const far = [${'"m",'.repeat(12)}], shared = [${'"m",'.repeat(12)}];`,
    'main.ts': `${HEAD} import { far, shared } from './names'; far.unshift('');
      const helped = [${'"m",'.repeat(12)}], passed = [${'"m",'.repeat(12)}], read = [${'"m",'.repeat(12)}], fixed = [${'"m",'.repeat(12)}] as const;
      const grow = (list: string[]) => list.unshift(''), count = (list: string[]) => list.length, month = d.getMonth() + 1;
      grow(helped); use(passed, fixed); count(read); console.log(read);
      use(far[month], helped[month], passed[month], read[«month»], fixed[«month»], shared[«month»]);
      class View { own = [${'"m",'.repeat(12)}]; given = [${'"m",'.repeat(12)}]; at = [this.own[«month»], this.given[month]]; } new View().given = [];
      const fromZero = (parts: number[]) => parts[1]--, parts = text.split('-').map(Number); fromZero(parts);
      use(new Date(parts[0], parts[1], parts[2]));`,
    'joined.ts': `export function show(d: Date) { const parts = [d.getFullYear(), d.getMonth(), d.getDate()]; parts[1]++; console.log(parts.join('-')); }`,
  }));

it('reads the named groups of a match', () =>
  void check(`${HEAD} const found = /(?<y>.+)-(?<m>.+)-(?<d>.+)/.exec(text)!, { groups } = found, named = found.groups!;
    use(new Date(+found.groups!.y, «+found.groups!.m», +found.groups!.d), new Date(+named.y, «+named.m», +named.d));`));

it('is silent on a month in an attribute, or in a key that is also logged', () =>
  void check({
    'main.tsx': `${HEAD} declare const row: HTMLElement, option: HTMLOptionElement, cache: Map<string, number>, table: Record<string, number>;
      row.innerHTML = \`<td data-key="\${d.getFullYear()}-\${d.getMonth()}">\${e.getFullYear()}-\${«e.getMonth()»}</td>\`;
      const id = d.getFullYear() + '-' + d.getMonth(); row.innerHTML += '<td id="' + id + '">'; row.innerHTML = \`<a href="#\${id}">\`;
      option.value = d.getFullYear() + '-' + d.getMonth(); row.setAttribute('value', id); use(<input type="radio" value={id} />);
      const key = \`\${d.getFullYear()}-\${d.getMonth()}\`; if (!cache.has(key)) console.log(\`no entry for \${key}\`);
      const slot = [d.getFullYear(), d.getMonth()].join('/'); table[slot] = 1; console.log(slot);
      const label = \`\${d.getFullYear()}-\${«d.getMonth()»}\`; if (label !== '') console.log(label);
      declare global { namespace JSX { interface IntrinsicElements { [name: string]: unknown } } }`,
  }));

it('is silent where the weekday is meant', () =>
  void check(`${HEAD} const first = new Date(n, n, 1), dow = d.getDay(), WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
    declare function grid(year: number, month: number, blanks: number): void; declare function save(year: number, month: number, day: number): void;
    use({ year: d.getFullYear(), month: d.getMonth(), column: d.getDay() }, [first.getFullYear(), first.getMonth(), first.getDay()]);
    use([d.getFullYear(), d.getMonth(), dow]); grid(d.getFullYear(), d.getMonth(), d.getDay());
    save(d.getFullYear(), d.getMonth(), «d.getDay()»); // not d.getDate()
    const isSameWeekday = () => d.getMonth() === e.getMonth() && d.getDay() === e.getDay();
    const weekdayBucket = \`\${d.getFullYear()}-\${d.getMonth() + 1}-\${d.getDay()}\`;
    declare const days: Date[]; declare function isWeekend(day: Date): boolean;
    use(days.filter(day => day.getDay() !== 0).map(day => WEEK[day.getDay() - 1]), days.map(day => WEEK[«day.getDay() - 1»]));
    declare const rows: { on: Date }[]; for (const row of rows.filter(({ on }) => !isWeekend(on))) use(WEEK[row.on.getDay() - 1]);
    use(isWeekend(d) ? '' : WEEK[d.getDay() - 1]); const name = WEEK[e.getDay() - 1]; use(name ?? 'Sun');`));
