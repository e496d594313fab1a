/**
 * Bugs from public reports, each rewritten from its report in its own shape, and model-labelled. In `code`,
 * `⟦wrong¦right⟧` marks where the bug and its correct twin differ. `missed` says why `recommended` is silent.
 */
export const REPORTED = [
  {
    source: 'folletto/Blipshot#19',
    code: `function two(n) { return n < 10 ? '0' + n : n; }
      export function shotName(title) {
        var now = new Date();
        return title + ' @ ' + now.getFullYear() + '-' + two(now.getMonth() + 1) + '-' + two(now.⟦getDay¦getDate⟧());
      }`,
  },
  {
    source: 'telerik/kendo-ui-core#6595',
    code: `export const copyOf = old => new Date(old.getFullYear(), old.getMonth(), old.⟦getDay¦getDate⟧());`,
  },
  {
    source: 'ManageIQ/manageiq-ui-classic#9511',
    code: `export function toUtc(picked) {
        return new Date(Date.UTC(picked.getFullYear(), picked.getMonth(), picked.⟦getDay¦getDate⟧(), picked.getHours()));
      }`,
  },
  {
    source: 'mozilla/kitsune#1588',
    code: `export function cutoff() { var day = new Date(); day.setDate(day.⟦getDay¦getDate⟧() - 30); return day; }`,
  },
  {
    source: 'bpmn-io/bpmn-js#882',
    code: `const pad = n => (n < 10 ? '0' + n : n);
      export function today() {
        const d = new Date();
        return [d.getFullYear(), pad(d.getMonth() + 1), pad(d.⟦getDay¦getDate⟧())].join('-');
      }`,
  },
  {
    source: 'gavinr/github-csv-tools#16',
    code: `const two = n => String(n).padStart(2, '0');
      const now = new Date();
      export const target = \`\${now.getFullYear()}-\${two(now.getMonth()⟦¦ + 1⟧)}-\${two(now.getDate())}-issues.csv\`;`,
  },
  {
    source: 'megahertz/electron-log#8',
    code: `function stamp(date) { return date.getFullYear() + '-' + ⟦date.getMonth()¦(date.getMonth() + 1)⟧ + '-' + date.getDate(); }
      export function log(text) { console.log('[' + stamp(new Date()) + '] ' + text); }`,
  },
  {
    source: 'svg-sprite/svg-sprite#219',
    missed: 'the text goes to a library, where it could be a key',
    code: `export const transport = { timestamp() {
        var now = new Date();
        return now.getFullYear() + '-' + ⟦now.getMonth()¦(now.getMonth() + 1)⟧ + '-' + now.getDate();
      } };`,
  },
  {
    source: 'ibrennan/automation#1',
    code: `var date = new Date();
      export const run = { folder: date.getDate() + '-' + ⟦date.getMonth() + 1¦(date.getMonth() + 1)⟧ + '-' + date.getFullYear() };`,
  },
  {
    source: 'bcgov/parks-reso-api#30',
    code: `export const monthOf = query => ('0' + ⟦new Date(query.date).getMonth() + 1¦(new Date(query.date).getMonth() + 1)⟧).slice(-2);`,
  },
  {
    source: 'ReactiveX/learnrx#31',
    code: `var now = new Date();
      export var earlier = new Date(now.⟦getYear¦getFullYear⟧(), now.getMonth(), now.getDate() - 10);`,
  },
  {
    source: 'rosulek/gmail-tickler#30',
    code: `export function label(d) { return d.⟦getYear¦getFullYear⟧() + '-' + (d.getMonth() + 1) + '-' + d.getDate(); }`,
  },
  {
    source: 'aweary/tinytime#19',
    code: `const days = [⟦'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'¦'Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'⟧];
      export function render(token, date) { return token === 'year' ? date.getFullYear() : days[date.getDay()⟦ - 1¦⟧]; }`,
  },
  {
    source: 'jmhobbs/jsTodoTxt#18',
    code: `export function dueIn(line) {
        var found = /due:(\\d{4}-\\d\\d-\\d\\d)/.exec(line);
        var pieces = found[1].split('-');
        return new Date(pieces[0], pieces[1]⟦¦ - 1⟧, pieces[2]);
      }`,
  },
  {
    source: 'sandeepmistry/node-ancs#8',
    code: `export function sentAt(data) {
        var year = parseInt(data.substring(0, 4), 10), month = parseInt(data.substring(4, 6), 10), day = parseInt(data.substring(6, 8), 10);
        return new Date(year, month⟦¦ - 1⟧, day);
      }`,
  },
  {
    source: 'Giszmo/nostr.info#4',
    missed: 'the day after may be meant',
    code: `export const show = d => console.log(d.getFullYear() + '-' + (d.getMonth() + 1) + '-' + (d.getDate()⟦ + 1¦⟧));`,
  },
  {
    source: 'douglasbagnall/p4wn#9',
    code: `var PAWN = 2;
      export function moved(state, piece) { if (⟦piece & 14¦(piece & 14)⟧ == PAWN) state.quietMoves = 0; }`,
  },
  {
    source: 'nextcloud/spreed#1233',
    code: `export const inCall = (app, member) => ⟦member.state & app.FLAG_IN_CALL¦(member.state & app.FLAG_IN_CALL)⟧ !== 0;`,
  },
  {
    source: 'mozilla-spidermonkey/js-lock-and-condition#7',
    code: `export function isIndex(at) { return ⟦at | 0¦(at | 0)⟧ == at && at >= 0; }`,
  },
  {
    source: 'WebAssembly/binaryen#7459',
    code: `const Effect = { Calls: 1 << 0, Reads: 1 << 1, Traps: 1 << 2 };
      export const onlyLoads = effects => effects == ⟦Effect.Reads | Effect.Traps¦(Effect.Reads | Effect.Traps)⟧;`,
  },
  {
    source: 'danchitnis/webgl-plot#56',
    typed: true,
    code: `export const wipe = (gl: WebGLRenderingContext) => gl.clear(gl.COLOR_BUFFER_BIT ⟦||¦|⟧ gl.DEPTH_BUFFER_BIT);`,
  },
  {
    source: 'KFlash/seafox#7',
    typed: true,
    code: `export const enum State { Empty = 0, Octal = 1 << 0, Simple = 1 << 1, Yield = 1 << ⟦1¦2⟧ }`,
  },
  {
    source: 'microsoft/TypeScript#6864',
    typed: true,
    code: `export enum Paint { Matte = 3, Satin = ⟦2¦4⟧, Gloss }`,
  },
  {
    source: 'GeminiLight/MindOS#20',
    typed: true,
    missed: 'two equal plain literals are usually meant',
    code: `export const Failure = { BUSY: -32002, MISSING: ⟦-32002¦-32006⟧ } as const;`,
  },
  {
    source: 'microsoft/pxt#1442',
    typed: true,
    missed: 'an enum that is not flags may be masked on purpose',
    code: `enum Pitch { C = 262, A = 440, B = 494 }
      export const isA = (pitch: Pitch) => ⟦(pitch & Pitch.A) != 0¦pitch == Pitch.A⟧;`,
  },
  {
    source: 'trympet/homebridge-volvo#24',
    typed: true,
    code: `enum Sensor { Front = 'front', Rear = 'rear' }
      export function isDoor(sensor: string) { switch (sensor) { case Sensor.Front⟦ ||¦: case⟧ Sensor.Rear: return true; } }`,
  },
  {
    source: 'greggman/twgl.js#28',
    code: `export function drawAll(gl, objects) { objects.forEach(object => gl.drawArrays(object.type ⟦||¦??⟧ gl.TRIANGLES, 0, object.count)); }`,
  },
  {
    source: 'pimterry/loglevel#35',
    code: `const levels = { TRACE: 0, DEBUG: 1, INFO: 2, WARN: 3 };
      export const restore = stored => levels[stored] ⟦||¦??⟧ levels.WARN;`,
  },
  {
    source: 'adierkens/webpack-inject-plugin#29',
    typed: true,
    code: `enum Order { First⟦¦ = 1⟧, Last, Middle }
      export const withDefaults = (given?: { order?: Order }) => ({ order: (given && given.order) || Order.Middle });`,
  },
  {
    source: 'wowserhq/client#53',
    typed: true,
    missed: 'a test with no fallback needs everyTest',
    code: `enum Anchor { TopLeft, Top, TopRight } declare function parse(name: string): Anchor | undefined;
      export function place(name: string) { const anchor = parse(name); if (⟦!anchor¦anchor === undefined⟧) throw new Error(name); }`,
  },
  {
    source: 'microsoft/TypeScript#21935',
    typed: true,
    code: `enum Money { India = 'INR', France = 'EUR' }
      export const countryOf = (money: Money) => ⟦(Money as any)[money]¦Object.entries(Money).find(([, code]) => code === money)?.[0]⟧;`,
  },
  {
    source: 'microsoft/TypeScript#51481',
    typed: true,
    code: `enum Payment { Cash = 1, Card = 2 }
      for (const name of Object.keys(Payment)⟦¦.filter(key => Number.isNaN(Number(key)))⟧) console.log(name);`,
  },
  {
    source: 'webflorist/storyblok-backup#4',
    code: `const two = n => n.toString().padStart(2, '0');
      export const archive = space =>
        [space, new Date().getFullYear(), two(new Date().getMonth()⟦¦ + 1⟧), two(new Date().⟦getDay¦getDate⟧())].join('-') + '.zip';`,
  },
  {
    source: 'tmccoid-tech/extract-em#29',
    missed: 'the month goes into a table of placeholders, and is never seen beside the year',
    code: `export function format(date, pattern) {
        const parts = { yyyy: date.getFullYear(), mm: String(date.getMonth()⟦¦ + 1⟧).padStart(2, '0') };
        return pattern.replace(/yyyy|mm/g, name => parts[name]);
      }`,
  },
  {
    source: 'voideditor/void#757',
    typed: true,
    code: `export function timed(record: (event: { duration: number }) => void) {
        const sent = new Date();
        return () => record({ duration: ⟦new Date().getMilliseconds() - sent.getMilliseconds()¦new Date().getTime() - sent.getTime()⟧ });
      }`,
  },
  {
    source: 'kartik-v/php-date-formatter#2',
    missed: 'a fraction of a second may be meant',
    code: `export const unixTime = () => new Date().⟦getMilliseconds¦getTime⟧() / 1000;`,
  },
  {
    source: 'amazon-archives/amazon-transcribe-websocket-static#23',
    code: `export function stream(url) {
        const socket = new WebSocket(url);
        return chunk => { if (⟦¦socket.readyState === ⟧socket.OPEN) socket.send(chunk); };
      }`,
  },
  {
    source: 'rackspace/sailplane#64',
    typed: true,
    missed: 'a member called NONE is taken to stand for no value',
    code: `enum Level { NONE, ERROR, DEBUG }
      const BY_NAME: Record<string, Level> = { NONE: Level.NONE, ERROR: Level.ERROR, DEBUG: Level.DEBUG };
      export const levelOf = (name: string) => BY_NAME[name] ⟦||¦??⟧ Level.DEBUG;`,
  },
  {
    source: 'fluent/fluent-logger-forward-node#44',
    typed: true,
    missed: 'the delay may never grow to its limit',
    code: `export function retry(task: () => void, attempt: number, { longest = ⟦Infinity¦2 ** 31 - 1⟧ } = {}) {
        setTimeout(task, Math.min(longest, 500 * 2 ** attempt));
      }`,
  },
  {
    source: 'stackgl/gl-geometry#5',
    code: `export function Mesh(gl) { this.gl = gl; }
      Mesh.prototype.draw = function (mode) { var gl = this.gl; gl.drawArrays(mode ⟦||¦??⟧ gl.TRIANGLES, 0, 3); };`,
  },
  {
    source: 'kaitai-io/kaitai_struct#1329',
    code: `export class Header { get scaled() { return this.n ⟦<< 40¦* 2 ** 40⟧; } }`,
  },
];
