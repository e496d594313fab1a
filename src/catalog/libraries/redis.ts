import type { AnnotationEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';

// Only a server gives these numbers a meaning.
export const entries: readonly AnnotationEntry[] = [
  ...inPackage(
    'ioredis',
    { spec: "the names of the parameters in ioredis's `RedisCommander.d.ts`" },
    {
      ...each('RedisCommander.', 'expire expireat setex', { 1: '@Seconds' }),
      ...each('RedisCommander.', 'pexpire pexpireat psetex', { 1: '@Millis' }),
      ...each('RedisCommander.', 'set getex', {
        seconds: '@Seconds',
        unixTimeSeconds: '@Seconds',
        milliseconds: '@Millis',
        unixTimeMilliseconds: '@Millis',
      }),
    },
  ),
  ...inPackage(
    '@redis/client',
    { spec: "the options of `SET`, as ioredis's `RedisCommander.d.ts` names them" },
    { ...each('SetOptions.', 'EX EXAT', '@Seconds'), ...each('SetOptions.', 'PX PXAT', '@Millis') },
  ),
];
