import type { CatalogEntry } from '../entry.js';
import { elements } from './elements.js';
import { media } from './media.js';
import { network } from './network.js';
import { nodes } from './nodes.js';
import { timing } from './timing.js';

export const entries: readonly CatalogEntry[] = [nodes, elements, timing, media, network].flat();
