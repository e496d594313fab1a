import crypto from 'node:crypto';
import { promisify } from 'node:util';
import { calling, forEach, pureMethods, using } from '../proof/probe.js';

const { subtle } = crypto.webcrypto;
const bytes = length => Buffer.alloc(length, 1);
const keyFor = (algorithm, usages) => subtle.importKey('raw', bytes(16), algorithm, false, usages);
const encrypt = async algorithm => subtle.encrypt(algorithm, await keyFor(algorithm.name, ['encrypt']), bytes(16));
const PBKDF2 = { name: 'PBKDF2', hash: 'SHA-256', salt: bytes(8), iterations: 1 };
const HMAC = { name: 'HMAC', hash: 'SHA-256' };

const SAMPLES = {
  randomFill: { buffer: bytes(8), offset: 0, size: 1 },
  pbkdf2: { password: 'a', salt: 'b', iterations: 1, keylen: 8, digest: 'sha256' },
  scrypt: { password: 'a', salt: 'b', keylen: 8, options: { N: 2 } },
  hkdf: { digest: 'sha256', key: 'a', salt: 'b', info: 'c', keylen: 8 },
};

// Web Crypto is run here and not in Chromium, which lacks 192-bit AES.
const webCrypto = prefix => ({
  [`${prefix}AesKeyGenParams.length`]: using(length =>
    subtle.generateKey({ name: 'AES-GCM', length }, false, ['encrypt']),
  ),
  [`${prefix}AesDerivedKeyParams.length`]: using(async length =>
    subtle.deriveKey(PBKDF2, await keyFor('PBKDF2', ['deriveKey']), { name: 'AES-GCM', length }, false, ['encrypt']),
  ),
  [`${prefix}AesGcmParams.tagLength`]: using(tagLength => encrypt({ name: 'AES-GCM', iv: bytes(12), tagLength })),
  [`${prefix}AesCtrParams.length`]: using(length => encrypt({ name: 'AES-CTR', counter: bytes(16), length })),
  [`${prefix}Pbkdf2Params.iterations`]: using(async iterations =>
    subtle.deriveBits({ ...PBKDF2, iterations }, await keyFor('PBKDF2', ['deriveBits']), 8),
  ),
  [`${prefix}Crypto.getRandomValues`]: using(length => crypto.webcrypto.getRandomValues(bytes(length))),
});

const cipher = name => using(authTagLength => crypto.createCipheriv(name, bytes(16), bytes(12), { authTagLength }));

export const limits = {
  ...webCrypto(''),
  ...webCrypto('crypto:webcrypto.'),
  'crypto:randomBytes': size => crypto.randomBytes(size).length,
  ...Object.fromEntries(
    Object.entries(SAMPLES).flatMap(([name, sample]) => [
      [`crypto:${name}`, calling(sample, promisify(crypto[name]))],
      [`crypto:${name}Sync`, calling(sample, crypto[`${name}Sync`])],
    ]),
  ),
  ...forEach('crypto:', 'generatePrime', name => using(size => promisify(crypto[name])(size))),
  'crypto:generatePrimeSync': using(size => crypto.generatePrimeSync(size)),
  'crypto:HashOptions.outputLength': outputLength => crypto.createHash('shake128', { outputLength }).digest().length,
  'crypto:CipherGCMOptions.authTagLength': cipher('aes-128-gcm'),
  'crypto:CipherCCMOptions.authTagLength': cipher('aes-128-ccm'),
};

const publicKey = () => crypto.generateKeyPairSync('ec', { namedCurve: 'P-256' }).publicKey;
const wrongSignature = async () => [subtle, HMAC, await keyFor(HMAC, ['verify']), bytes(32), bytes(4)];

export const pure = {
  ...pureMethods('crypto:', 'timingSafeEqual', () => [crypto, bytes(2), Buffer.alloc(2)]),
  ...pureMethods('crypto:', 'verify', () => [crypto, 'sha256', bytes(4), publicKey(), bytes(64)]),
  ...pureMethods('crypto:Verify.', 'verify', () => [crypto.createVerify('sha256'), publicKey(), bytes(64)]),
  ...pureMethods('SubtleCrypto.', 'verify', wrongSignature),
  ...pureMethods('crypto:webcrypto.SubtleCrypto.', 'verify', wrongSignature),
  ...pureMethods('crypto:', 'randomBytes randomInt', () => [crypto, 8]),
  ...pureMethods('crypto:', 'randomUUID', () => [crypto]),
  ...pureMethods('crypto:', 'pbkdf2Sync scryptSync hkdfSync', name => [
    crypto,
    ...Object.values(SAMPLES[name.replace('Sync', '')]),
  ]),
};
