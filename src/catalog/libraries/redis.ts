import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';

// Only a server gives these numbers a meaning. The declarations of ioredis name the unit of each.
const SPEC = { spec: "ioredis's `RedisCommander.d.ts`" };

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
];
