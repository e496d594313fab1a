import * as builders from './builders.js';
import * as collections from './collections.js';
import * as dates from './dates.js';
import * as effects from './effects.js';
import { ember } from './ember.js';
import * as numbers from './numbers.js';
import * as schemas from './schemas.js';
import * as servers from './servers.js';
import * as text from './text.js';
import * as tokens from './tokens.js';

/** The proofs that run in Node, by the name of their pack's module. */
export const proofs = {
  ...builders,
  ...collections,
  ...dates,
  ...effects,
  ember,
  ...numbers,
  ...schemas,
  ...servers,
  ...text,
  ...tokens,
};
