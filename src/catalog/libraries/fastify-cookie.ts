import type { CatalogEntry } from '../entry.js';
import { units } from './members.js';

export const entries: readonly CatalogEntry[] = units('@fastify/cookie', { 'SerializeOptions.maxAge': '@Seconds' });
