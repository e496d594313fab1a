import crypto from 'node:crypto';
import { promisify } from 'node:util';
import { argumentsWith, calling, forEach, pureMethods, using } from '../proof/probe.js';

const { subtle } = crypto.webcrypto;
const bytes = length => Buffer.alloc(length, 1);
const keyFor = (algorithm, usages) => subtle.importKey('raw', bytes(16), algorithm, algorithm !== 'PBKDF2', usages);
const PBKDF2 = { name: 'PBKDF2', hash: 'SHA-256', salt: bytes(8), iterations: 1 };
const HMAC = { name: 'HMAC', hash: 'SHA-256' };

const SAMPLES = {
  randomFill: { buffer: bytes(8), offset: 0, size: 1 },
  pbkdf2: { password: 'a', salt: 'b', iterations: 1, keylen: 8, digest: 'sha256' },
  scrypt: { password: 'a', salt: 'b', keylen: 8, options: { N: 2 } },
  hkdf: { digest: 'sha256', key: 'a', salt: 'b', info: 'c', keylen: 8 },
};

const CIPHER = { name: 'AES-GCM', iv: bytes(16), counter: bytes(16), length: 64 };

/** Runs a method of `subtle` on what a cipher with valid parameters made, so that only the probed one can be at fault. */
function ciphering(name) {
  return async (value, { key, kind, given }) => {
    const [algorithm] = argumentsWith({ algorithm: { ...CIPHER, name: Object.values(given)[0] } }, value, {
      key: key.replace(/^\d/, '0'),
      kind,
    });
    const secret = await keyFor(algorithm.name, ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey']);
    const data = await subtle.encrypt(algorithm, secret, bytes(16)).catch(() => bytes(32));
    const args = {
      encrypt: [algorithm, secret, data],
      decrypt: [algorithm, secret, data],
      wrapKey: ['raw', secret, secret, algorithm],
      unwrapKey: ['raw', data, secret, algorithm, 'AES-GCM', false, ['encrypt']],
    };
    await subtle[name](...args[name]);
  };
}

const AES = { name: 'AES-GCM', length: 128 };
const deriving = async type =>
  subtle.deriveKey(PBKDF2, await keyFor('PBKDF2', ['deriveKey']), type, false, ['wrapKey']);

// Web Crypto is run here and not in Chromium, which lacks 192-bit AES.
const webCrypto = prefix => ({
  [`${prefix}AesKeyGenParams.length`]: using(length => subtle.generateKey({ ...AES, length }, false, ['encrypt'])),
  [`${prefix}AesDerivedKeyParams.length`]: using(length => deriving({ ...AES, length })),
  [`${prefix}Pbkdf2Params.iterations`]: using(async iterations =>
    subtle.deriveBits({ ...PBKDF2, iterations }, await keyFor('PBKDF2', ['deriveBits']), 8),
  ),
  ...forEach(`${prefix}SubtleCrypto.`, 'encrypt decrypt wrapKey unwrapKey', ciphering),
  [`${prefix}SubtleCrypto.generateKey`]: calling({ algorithm: AES }, type =>
    subtle.generateKey(type, false, ['wrapKey']),
  ),
  [`${prefix}SubtleCrypto.deriveKey`]: calling({ algorithm: PBKDF2, key: null, type: AES }, (_, __, type) =>
    deriving(type),
  ),
  [`${prefix}SubtleCrypto.importKey`]: calling({ format: 'raw', data: new Uint8Array(16), algorithm: {} }, (...args) =>
    subtle.importKey(...args, false, ['wrapKey']),
  ),
  [`${prefix}SubtleCrypto.digest`]: using(name => subtle.digest(name, bytes(1))),
  [`${prefix}Crypto.getRandomValues`]: using(length => crypto.webcrypto.getRandomValues(bytes(length))),
});

function creating(name) {
  return (value, place) => {
    const { keyLength, ivLength = 0 } = crypto.getCipherInfo(place.given[0]);
    const sample = { algorithm: '', key: new Uint8Array(keyLength), iv: new Uint8Array(ivLength), options: {} };
    crypto[name](...argumentsWith(sample, value, place));
  };
}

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
  'crypto:CipherGCMOptions.authTagLength': using(authTagLength =>
    crypto.createCipheriv('aes-128-gcm', bytes(16), bytes(12), { authTagLength }),
  ),
  ...forEach('crypto:', 'createCipheriv createDecipheriv', creating),
  'crypto:randomInt': using(max => crypto.randomInt(max)),
  'crypto:getRandomValues': using(length => crypto.getRandomValues(bytes(length))),
};

const publicKey = () => crypto.generateKeyPairSync('ec', { namedCurve: 'P-256' }).publicKey;
const wrongSignature = async () => [subtle, HMAC, await keyFor(HMAC, ['verify']), bytes(32), bytes(4)];

export const pure = {
  ...pureMethods('crypto:', 'verify', () => [crypto, 'sha256', bytes(4), publicKey(), bytes(64)]),
  ...pureMethods('crypto:Verify.', 'verify', () => [crypto.createVerify('sha256'), publicKey(), bytes(64)]),
  ...pureMethods('SubtleCrypto.', 'verify', wrongSignature),
  ...pureMethods('crypto:webcrypto.SubtleCrypto.', 'verify', wrongSignature),
  ...pureMethods('crypto:', 'randomBytes randomInt', () => [crypto, 8]),
  ...pureMethods('crypto:', 'randomUUID', () => [crypto]),
};
