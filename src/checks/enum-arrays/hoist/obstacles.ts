// The reasons why an enum array gets no autofix, in the words of the message.
import { PROOF_OBSTACLES } from '../../../edits/proof/obstacles.js';

/** Why there is no autofix, and what to do instead. Each follows "There is no autofix, because". */
export const OBSTACLES = {
  ...PROOF_OBSTACLES,
  mutated: 'the array or one of its pairs may be changed. Build it once and copy what you change',
  compared: 'the array or one of its pairs is compared by identity. Build it once if nothing relies on a new one',
  returned: 'the array or one of its pairs is returned. Build it once, with a readonly type',
  stored: 'the array or one of its pairs is stored. Build it once, with a readonly type',
  passed: 'the array or one of its pairs is passed to code that may change or keep it. Make that parameter readonly',
  untraced: 'the array is used in a way that may change it. Build it once if it is only read',
  copiedKeys: 'the keys may be changed or kept, and a copy of them is no faster. Share one readonly array',
  handWritten: 'the method makes the array. Keep its result in a constant, or have it return a shared readonly array',
  written: 'the enum may be written to. Build the array once after the last write',
  merged: 'another declaration adds to the enum. Build the array once after the last one',
  scope: 'no place beside the enum is visible from here. Declare a constant where both are',
  inexact: 'a lookup may not give the same result here. Use a Set or a Map if the difference does not matter',
  noCollections: 'the built-in Set and Map are not available here. Build a lookup table once',
} as const;

export type Obstacle = keyof typeof OBSTACLES;
