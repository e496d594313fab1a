import { checkVerdicts, NODE } from './verdicts.js';

checkVerdicts(NODE, {
  Buffer: `
    declare const packet: Buffer;
    packet.writeInt8(128); // int-range
    packet.writeUint16BE(65535, 2);
    packet.writeUInt32LE(1 << 31); // int-range
    packet.writeUInt32LE((1 << 31) >>> 0);
    packet.writeBigUInt64BE(2n ** 64n); // int-range
    packet.writeBigUInt64BE(2n ** 64n - 1n);
    packet.writeFloatLE(-0.5);
    packet.writeUInt8(packet.length);
    void packet.readUIntBE(0, 8); // int-range
    void Buffer.alloc(-1); // int-range
    packet.subarray(4); // check-result
    packet.fill(-1);
    packet.writeInt16LE(32767 * 0.8);
    packet.writeInt16LE(0, 0.5); // int-range
  `,
  'fs and path': `
    import fs, { constants } from 'node:fs';
    import { access, copyFile, open } from 'fs/promises';
    import path, { join } from 'node:path';
    await access('a', constants.O_RDWR); // int-def
    await fs.promises.access('a', fs.promises.constants.R_OK | 2);
    await access('a', constants.F_OK);
    await copyFile('a', 'b', constants.O_EXCL); // int-def
    await copyFile('a', 'b', constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    await open('a', constants.O_WRONLY | constants.O_CREAT, 0o600);
    await open('a', 0x241);
    await open('a', 'wx');
    await open('a', 'rw'); // string-def
    fs.writeFileSync('a', '', { flag: 'append' }); // string-def
    fs.createWriteStream('a', { flags: 'a', start: -1 }); // int-range
    fs.chmodSync('a', -1); // int-range
    fs.chmodSync('a', 0o100644);
    fs.chmodSync('a', constants.S_IRUSR | constants.S_IWUSR);
    fs.chownSync('a', -1, -1);
    fs.existsSync('a'); // check-result
    fs.statSync('a');
    path.resolve('a'); // check-result
    join('a', 'b'); // check-result
  `,
  'net, dgram and http': `
    import dgram from 'node:dgram';
    import http from 'node:http';
    import net from 'node:net';
    declare const response: http.ServerResponse, udp: dgram.Socket;
    net.connect(70000); // int-range
    net.connect({ port: -1 }); // int-range
    net.createServer().listen('/run/socket', 100_000);
    http.get({ port: 80800 }); // int-range
    http.get({ port: '8080' });
    udp.send('a', 0); // int-range
    udp.send(Buffer.alloc(1), 0, 1, 53);
    udp.bind(0);
    udp.setTTL(0); // int-range
    udp.setMulticastTTL(0);
    response.statusCode = 1000; // int-range
    response.writeHead(42); // int-range
    response.writeHead(101);
    void (response.statusCode === 0);
    void new http.Agent({ maxTotalSockets: Infinity });
    void new Response(null, { status: 600 }); // int-range
  `,
  'zlib and crypto': `
    import crypto from 'node:crypto';
    import zlib from 'node:zlib';
    declare const bytes: Buffer;
    void zlib.createGzip({ level: 11 }); // int-range
    void zlib.gzipSync(bytes, { level: zlib.constants.Z_DEFAULT_COMPRESSION, flush: zlib.constants.Z_SYNC_FLUSH });
    void zlib.createDeflate({ strategy: zlib.constants.Z_BEST_SPEED }); // int-def
    void zlib.createInflate({ windowBits: 0 });
    void zlib.createInflate({ windowBits: zlib.constants.Z_MAX_WINDOWBITS });
    void zlib.createInflate({ windowBits: 31 }); // int-def
    void zlib.createBrotliCompress({ flush: zlib.constants.BROTLI_OPERATION_FLUSH });
    void crypto.pbkdf2Sync('a', 'b', 0, 32, 'sha256'); // int-range
    void crypto.scryptSync('a', 'b', 32, { N: 10_000 }); // int-def
    void crypto.createCipheriv('aes-128-gcm', bytes, bytes, { authTagLength: 128 }); // int-def
    void crypto.createCipheriv('aes-128-ccm', bytes, bytes, { authTagLength: 10 });
    crypto.timingSafeEqual(bytes, bytes);
    crypto.verify('sha256', bytes, bytes, bytes); // check-result
    void crypto.randomInt(0); // int-range
    void [crypto.randomInt(0, 9), crypto.randomInt(-9, 0), crypto.randomBytes(15 / 2)];
    crypto.randomBytes(8, () => {});
    crypto.randomFillSync(bytes);
  `,
  'process, os and timers': `
    import { EventEmitter } from 'node:events';
    import os from 'node:os';
    import { setTimeout as sleep } from 'node:timers/promises';
    os.setPriority(20); // int-range
    os.setPriority(4321, -20);
    os.setPriority(os.constants.priority.PRIORITY_LOW);
    process.umask(777); // octal-mode
    await sleep(2 ** 32); // float-range
    await sleep(10, -1);
    setTimeout(() => {}, Number.MAX_SAFE_INTEGER); // float-range
    new EventEmitter().setMaxListeners(-1); // float-range
    new EventEmitter().setMaxListeners(Infinity);
    process.exit(-1);
  `,
});
