import type { CatalogEntry } from '../entry.js';
import { arrays } from './arrays.js';
import { binary } from './binary.js';
import { dates } from './dates.js';
import { intl } from './intl.js';
import { numbers } from './numbers.js';
import { objects } from './objects.js';
import { strings } from './strings.js';

export const entries: readonly CatalogEntry[] = [numbers, strings, arrays, binary, objects, dates, intl].flat();
