import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';

// Only a server gives these numbers a meaning. The declarations of ioredis name the unit of each.
const SPEC = { spec: "ioredis's `RedisCommander.d.ts`" };

/** `set(key, value, { expiration: { type: 'EX', value } })` and `getEx(key, { type: 'EX', value })`. */
function expirations(types: readonly string[], unit: string): CatalogEntry[] {
  return Object.entries({ set: '2.expiration', getEx: '1' }).flatMap(([command, path]) =>
    inPackage(
      '@redis/client',
      { ...SPEC, when: { [`${path}.type`]: types } },
      { [`RedisClientType.${command}`]: { [`${path}.value`]: unit } },
    ),
  );
}

export const entries: readonly CatalogEntry[] = [
  ...inPackage('ioredis', SPEC, {
    ...each('RedisCommander.', 'expire expireat setex', { 1: '@Seconds' }),
    ...each('RedisCommander.', 'pexpire pexpireat psetex', { 1: '@Millis' }),
    ...each('RedisCommander.', 'set getex', {
      seconds: '@Seconds',
      unixTimeSeconds: '@Seconds',
      milliseconds: '@Millis',
      unixTimeMilliseconds: '@Millis',
    }),
  }),
  ...inPackage('@redis/client', SPEC, {
    ...each('SetOptions.', 'EX EXAT', '@Seconds'),
    ...each('SetOptions.', 'PX PXAT', '@Millis'),
  }),
  ...inPackage(
    '@redis/client',
    { ...SPEC, when: {} },
    {
      ...each('RedisClientType.', 'expire expireAt setEx', { 1: '@Seconds' }),
      ...each('RedisClientType.', 'pExpire pExpireAt pSetEx', { 1: '@Millis' }),
    },
  ),
  ...expirations(['EX', 'EXAT'], '@Seconds'),
  ...expirations(['PX', 'PXAT'], '@Millis'),
];
