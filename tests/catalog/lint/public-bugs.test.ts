// Mistakes from public bug reports and fixes, rewritten as plain JavaScript. Each stands beside its correction.
import { it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const RULES = 'int-def string-def int-range float-range size check-result unit octal-mode'.split(' ');

const modes = `import fs from 'node:fs';
  // redhat-developer/vscode-extension-tester#131
  export function markRunnable(driver) {
    if (process.platform !== 'win32') fs.chmodSync(driver, «755»);
    if (process.platform !== 'win32') fs.chmodSync(driver, 0o755);
  }
  // purescript-node/purescript-node-fs#14
  export const makeFolder = (path, done, mode = 777) => fs.mkdir(path, «mode», done);
  export const makeOpenFolder = (path, done, mode = 0o777) => fs.mkdir(path, mode, done);
  // tower-archive/tower#399
  export function scaffold(folder) {
    fs.mkdirSync(folder, «parseInt('0755')»);
    fs.mkdirSync(folder, parseInt('0755', 8));
  }
  // MrBrax/LiveStreamDVR#507: the default of a setting
  export function share(file, settings) {
    fs.chmodSync(file, settings.get('mode', 775));
    fs.chmodSync(file, parseInt(String(settings.get('mode', 775)), 8));
  }`;

const times = `import fs from 'node:fs';
  const DAY = 24 * 60 * 60 * 1000;
  // countr/countr#624
  export function remind(send, plan) {
    setTimeout(send, plan === 'monthly' ? «30 * DAY» : DAY);
    setTimeout(send, Math.min(plan === 'monthly' ? 30 * DAY : DAY, 2 ** 31 - 1));
  }
  // kelektiv/node-cron#560
  const YEAR = 52 * 7 * DAY;
  export const yearly = job => setInterval(job, «YEAR»);
  export const daily = job => setInterval(job, DAY);
  // microsoft/vscode#14645
  export function touch(file, done) {
    const now = Date.now();
    fs.utimes(file, «now», «now», done);
    fs.utimes(file, now / 1000, now / 1000, done);
  }
  // nodejs/node#33227
  export function keepTimes(from, to) {
    const { atime, mtime } = fs.statSync(from);
    fs.utimesSync(to, «atime.getTime()», «mtime.getTime()»);
    fs.utimesSync(to, atime, mtime);
  }
  // salte-auth/salte-auth#200: only the name says that these are seconds
  export const expiry = token => [Date.now() + token.expires_in, Date.now() + token.expires_in * 1000];
  // Scratch-JS/Scratch-JS#2: nor does anything say that this is in degrees
  export const step = sprite => [Math.sin(sprite.direction), Math.sin((sprite.direction * Math.PI) / 180)];`;

const bytes = `import crypto from 'node:crypto';
  // nodejs/help#3778
  const secret = '00112233445566778899aabbccddeeff';
  const start = 'ffeeddccbbaa99887766554433221100';
  export const opener = () => crypto.createDecipheriv('aes-128-cbc', «secret», «start»);
  export const hexOpener = () => crypto.createDecipheriv('aes-128-cbc', Buffer.from(secret, 'hex'), Buffer.from(start, 'hex'));
  // nodejs/node#24139
  export function sealer(password, iv) {
    const hashed = crypto.createHash('sha1').update(password).digest('hex');
    return [
      crypto.createCipheriv('aes-128-cbc', «Buffer.from(hashed, 'hex')», iv),
      crypto.createCipheriv('aes-128-cbc', Buffer.from(hashed, 'hex').subarray(0, 16), iv),
    ];
  }
  // theturtle32/WebSocket-Node#315: negative half of the time
  export function mask() {
    const key = Buffer.alloc(4);
    key.writeUInt32BE((Math.random() * 0xffffffff) | 0);
    key.writeUInt32BE((Math.random() * 0xffffffff) >>> 0);
    return key;
  }`;

const codes = `
  // bigskysoftware/htmx#3904
  export function connect(url) {
    const socket = new WebSocket(url);
    addEventListener('pagehide', () => socket.close(«1001», 'leaving'));
    addEventListener('pagehide', () => socket.close(1000, 'leaving'));
  }
  // vueuse/vueuse#1057
  export function useSocket(url) {
    const socket = new WebSocket(url);
    const restart = (code = 1012, reason) => socket.close(«code», reason);
    const close = (code = 1000, reason) => socket.close(code, reason);
    return { restart, close };
  }
  // saltyrtc/saltyrtc-meta#110
  const CloseCode = Object.freeze({ NoSharedProtocol: 1002, Dropped: 3004 });
  export class Signaling {
    socket = new WebSocket('/relay');
    refuse() { this.socket.close(«CloseCode.NoSharedProtocol»); }
    drop() { this.socket.close(CloseCode.Dropped); }
  }
  // nodejs/undici#1102
  export const deleted = () => [new Response('', { status: «204» }), new Response(null, { status: 204 })];
  // jrf0110/8track#33: the two meet only in a helper
  const end = (body = '', init = {}) => new Response(body, init);
  export const noContent = () => [end('', { status: 204 }), new Response(null, { status: 204 })];
  // binwiederhier/ntfy#469: the method comes from a message
  export const act = action => [
    fetch(action.url, { method: action.method ?? 'POST', body: action.body ?? '' }),
    fetch(action.url, { method: action.method ?? 'POST', body: action.body }),
  ];
  // node-fetch/node-fetch#1377, with the platform's own fetch
  export const search = query => [
    fetch('/search', { method: «'get'», body: JSON.stringify(query) }),
    fetch('/search', { method: 'post', body: JSON.stringify(query) }),
  ];`;

const graphics = `const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl');
  // openfl/openfl#2246
  export function useTexture(texture) {
    gl.enable(«gl.TEXTURE_2D»);
    gl.bindTexture(gl.TEXTURE_2D, texture);
  }
  // NogginBops/ImGui.NET_OpenTK_Sample#23, in WebGL
  export function resetUnit() {
    gl.activeTexture(«0»);
    gl.activeTexture(gl.TEXTURE0);
  }
  // godotengine/godot#35437, in WebGL
  export function setFilters(hasMipmaps) {
    const filter = hasMipmaps ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, «filter»);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  }
  // EsotericSoftware/spine-runtimes#1508: the filter comes from a file
  export function applyAtlas(page) {
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, page.magFilter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, page.magFilter === gl.NEAREST ? gl.NEAREST : gl.LINEAR);
  }
  // nodeca/pica#111
  export const toJpeg = () => new Promise(resolve => canvas.toBlob(resolve, 'image/jpeg', «90»));
  export const toGoodJpeg = () => new Promise(resolve => canvas.toBlob(resolve, 'image/jpeg', 0.9));
  // pqina/filepond#7: the scale is in the manual alone
  export const encode = (done, options) => [canvas.toBlob(done, options.type, options.quality), canvas.toBlob(done, options.type, options.quality / 100)];
  // code-dot-org/code-dot-org#5087
  const FOOTSTEPS = { url: 'steps.mp3', volume: 2.2 };
  export function walk() {
    const sound = new Audio(FOOTSTEPS.url);
    sound.volume = «FOOTSTEPS.volume»;
    sound.volume = Math.min(1, FOOTSTEPS.volume);
  }`;

const results = `
  // aeyoll/soulseek-cli#1
  export function usable(answers) {
    const files = [...answers];
    «files.filter(file => file.slots && file.bitrate >= 320)»;
    return files.filter(file => file.slots && file.bitrate >= 320);
  }
  // quantizor/eslintify#7
  export function extensionsOf(options) {
    let extensions = ['.js', '.jsx'];
    if (options.extensions) «extensions.concat(options.extensions)»;
    if (options.extensions) extensions = extensions.concat(options.extensions);
    return extensions;
  }
  // dataarts/dat.gui#56
  export function Panel() {
    this.controls = [];
  }
  Panel.prototype.remove = function (control) {
    «this.controls.slice(this.controls.indexOf(control), 1)»;
    this.controls.splice(this.controls.indexOf(control), 1);
  };
  // frappe/frappe#16342: nothing says that this is an array
  export function addColumns(report, extra) {
    report.columns.concat(extra);
    report.columns = report.columns.concat(extra);
  }`;

it('reports each mistake that the source shows, and no correction', () => {
  const sources = Object.entries({ modes, times, bytes, codes, graphics, results });
  expectReports(Object.fromEntries(sources.map(([name, text]) => [`${name}.js`, text])), {
    rules: Object.fromEntries(RULES.map(rule => [rule, 'error'])),
    compilerOptions: { lib: ['es2023', 'dom'], types: ['node'] },
  });
});
