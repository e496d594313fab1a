import { LIBRARIES } from './libraries/index.js';
import type { Pack } from './pack.js';
import { PLATFORMS } from './platforms.js';

export const PACKS: readonly Pack[] = [...PLATFORMS, ...LIBRARIES];
