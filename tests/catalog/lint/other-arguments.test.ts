import { it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const rules = Object.fromEntries(
  ['int-def', 'string-def', 'int-range', 'float-range', 'size'].map(rule => [rule, 'error']),
);
const compilerOptions = { lib: ['esnext', 'dom'], types: ['node'] };

it('judges an argument by another', () => {
  const files = {
    'responses.ts': `declare const text: string, maybe: string | null, found: boolean, loose: any, more: ResponseInit;
      void new Response(text, { status: «204» });
      void new Response(JSON.stringify(loose), { headers: {}, status: found ? 200 : «304» });
      void Response.json(null, { status: «205» });
      void [new Response(null, { status: 204 }), new Response(undefined, { status: 204 })];
      void [new Response(maybe, { status: 204 }), new Response(loose, { status: 204 })];
      void new Response(found ? text : null, { status: found ? 200 : 204 });
      void new Response(text, { status: 204, ...more });
      void new Response(text, { status: 204 } as ResponseInit);
      const EMPTY = { status: 204 }, changing = { status: 204 };
      changing.status = 200;
      void [new Response(text, «EMPTY»), new Response(text, changing)];
      void fetch('/', { method: «'GET'», body: new FormData() });
      void fetch('/', { method: 'GET', body: undefined });
      void fetch('/', { method: 'PURGE', body: text });
      const send = (method = 'GET', status: 200 | 204) => [fetch('/', { method, body: text }), new Response(text, { status })];
      function local(fetch: (url: string, init: object) => void) { fetch('/', { method: 'GET', body: text }); }`,
    'textures.ts': `declare const gl: WebGL2RenderingContext, image: ImageBitmap, name: number, smooth: boolean;
      const MAG = gl.TEXTURE_MAG_FILTER;
      gl.texParameteri(gl.TEXTURE_2D, MAG, smooth ? «gl.LINEAR_MIPMAP_LINEAR» : gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
      gl.texParameteri(gl.TEXTURE_2D, smooth ? gl.TEXTURE_MIN_FILTER : MAG, smooth ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
      gl.texParameteri(gl.TEXTURE_2D, name, gl.LINEAR_MIPMAP_LINEAR);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, «gl.LINEAR»);
      gl.pixelStorei(gl.UNPACK_ALIGNMENT, «3»);
      gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 3);
      gl.uniform1i(null, «gl.TEXTURE1»);
      gl.uniform1i(null, 4096);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, «gl.RGBA», gl.UNSIGNED_BYTE, image);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, «gl.RGB», gl.UNSIGNED_BYTE, null);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 6407, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);`,
    'keys.ts': `import { createCipheriv, createDecipheriv, createHash, randomBytes, scryptSync } from 'node:crypto';
      declare const secret: string, given: Buffer, key: CryptoKey, data: ArrayBuffer;
      const CIPHER = 'aes-256-cbc', iv = randomBytes(16), nonce = crypto.getRandomValues(new Uint8Array(12));
      createCipheriv(CIPHER, «randomBytes(32).toString('hex')», iv);
      createCipheriv(CIPHER, randomBytes(16).toString('hex'), iv);
      createCipheriv(CIPHER, «scryptSync(secret, 'salt', 24)», «nonce»);
      createCipheriv('aes-256-gcm', scryptSync(secret, 'salt', 32), nonce);
      createDecipheriv(CIPHER, «createHash('sha256').update(secret).digest('base64')», given);
      createDecipheriv(CIPHER, createHash('sha256').update(secret).digest('base64').slice(0, 32), given.subarray(0, 8));
      createDecipheriv('aes-128-ctr', «Buffer.from('0123456789abcdef', 'hex')», Buffer.from('0123456789abcdef'));
      createDecipheriv('aes-128-ctr', 'ääääääää', new Uint32Array(4));
      createDecipheriv(secret, 'short', iv);
      let grown = randomBytes(8);
      grown = Buffer.concat([grown, grown]);
      createCipheriv('aes-128-ofb', grown, grown);
      void crypto.subtle.encrypt({ name: 'AES-CBC', iv: «nonce» }, key, data);
      void crypto.subtle.encrypt({ name: 'AES-GCM', iv: nonce, length: 256 }, key, data);
      void crypto.subtle.encrypt({ name: 'AES-CTR', counter: data, length: «256» }, key, data);
      void crypto.subtle.importKey('raw', «new TextEncoder().encode('hunter2')», 'AES-GCM', false, ['encrypt']);
      void crypto.subtle.importKey('raw', new TextEncoder().encode('hunter2'), 'PBKDF2', false, ['deriveKey']);
      void crypto.subtle.generateKey({ name: 'AES-GCM', length: «32» }, false, ['encrypt']);
      void crypto.subtle.digest(«'sha256'», data);`,
    'untyped.js': `export const read = text => [Buffer.from(text, «'utf-16'»), Buffer.from(text, 'UTF-16LE')];`,
    'drawing.ts': `declare const canvas: HTMLCanvasElement, context: CanvasRenderingContext2D, gain: AudioParam;
      canvas.toDataURL(«'image/jpg'», 0.8);
      canvas.toDataURL('image/avif', 0.8);
      context.getImageData(0, 0, «0», -5);
      gain.exponentialRampToValueAtTime(«0», 1);
      gain.exponentialRampToValueAtTime(-1, 1);`,
  };
  expectReports(files, { rules, compilerOptions });
});

it.each(['declare namespace Deno { const pid: number }', 'declare const WebSocketPair: unknown;'])(
  'allows what a server does, after %s',
  host => {
    const code = `declare const socket: WebSocket;
      socket.close(1011);
      void [new Response(null, { status: 101 }), new Response('', { status: 204 }), new Response(null, { status: «600» })];`;
    expectReports({ 'host.d.ts': host, 'main.ts': code }, { rules, compilerOptions: { lib: ['esnext', 'dom'] } });
  },
);

it("tells WebGPU's families of flags apart, given their typings", () => {
  const files = {
    'node_modules/@webgpu/types/index.d.ts': `
      interface GPUBufferUsage { readonly VERTEX: number; readonly UNIFORM: number; readonly COPY_DST: number }
      interface GPUTextureUsage { readonly RENDER_ATTACHMENT: number; readonly COPY_DST: number }
      declare var GPUBufferUsage: GPUBufferUsage;
      declare var GPUTextureUsage: GPUTextureUsage;`,
    'main.ts': `declare const device: GPUDevice;
      device.createBuffer({ size: 4, usage: GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST });
      device.createBuffer({ size: 4, usage: GPUBufferUsage.VERTEX | «GPUTextureUsage.RENDER_ATTACHMENT» });
      device.createBindGroupLayout({ entries: [{ binding: 0, visibility: «GPUBufferUsage.UNIFORM» }] });`,
  };
  expectReports(files, { rules, compilerOptions: { lib: ['esnext', 'dom'] } });
});

it('keeps the condition of an entry through a helper', () => {
  const code = `const money = (locale: string) => new Intl.NumberFormat(locale);
    void [money('en'), money('sv-SE'), money(«'en_US'»)];
    const shot = (canvas: HTMLCanvasElement, type: string) => canvas.toDataURL(type);
    void shot(document.createElement('canvas'), 'image/png');`;
  expectReports(code, { rules, compilerOptions });
});

it('judges a value by the number of bytes that it is written to', () =>
  void expectReports(
    `declare const buffer: Buffer, bytes: number;
    buffer.writeUIntLE(0xffffff, 0, 3); buffer.writeUIntLE(«0x1000000», 0, 3); buffer.writeUIntLE(0x1000000, 0, bytes);
    buffer.writeIntBE(-128, 0, 1); buffer.writeIntBE(«128», 0, 1); buffer.writeUIntBE(«-1», 0, 2);`,
    { rules, compilerOptions },
  ));
