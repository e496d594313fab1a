// Makes every `require` and `import` of TypeScript give the oldest one: in the source, the parser and ts-api-utils alike.
import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);
const newest = createRequire(new URL('..', import.meta.url)).resolve('typescript');

if (!load('typescript').version.startsWith('5.0.')) throw new Error('Run `npm ci --prefix tests/oldest` first.');
load.cache[newest] = load.cache[load.resolve('typescript')];
