import type { CatalogEntry } from '../entry.js';
import { buffer } from './buffer.js';
import { crypto } from './crypto.js';
import { files } from './files.js';
import { nodeNetwork } from './network.js';
import { runtime } from './process.js';
import { zlib } from './zlib.js';

export const entries: readonly CatalogEntry[] = [buffer, files, nodeNetwork, zlib, crypto, runtime].flat();
