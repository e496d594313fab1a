import * as graphics from './graphics.js';
import * as maps from './maps.js';
import * as views from './views.js';

/** The proofs that need a page, by the name of their pack's module. */
export const proofs = { ...graphics, ...maps, ...views };
