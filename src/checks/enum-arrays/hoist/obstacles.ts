/** Why there is no autofix, and what to do instead. Each follows "There is no autofix, because". */
export const OBSTACLES = {
  mutated: 'the array may be changed. Build it once and copy it where you change it',
  compared: 'the array is compared by identity. Build it once if nothing relies on getting a new one',
  returned: 'the array is returned. Build it once and return it as a readonly array, or return a copy',
  stored: 'the array is stored. Build it once and store it as a readonly array, or store a copy',
  passed:
    'the array is passed to code that may change or keep it. Make that parameter readonly, or build it once and pass a copy',
  untraced: 'the array is used in a way that may change it. Build it once if it is only read',
  handWritten: 'the method makes the array. Keep its result in a constant, or have it return a shared readonly array',
  written: 'the enum may be written to. Build the array once after the last write',
  merged: 'another declaration adds to the enum. Build the array once after the last one',
  ambient:
    'the enum is declared elsewhere and may not exist when this file loads. Fill a cache on first use with `??=`',
  cycle: 'an import cycle may run this file before the enum or a cache is ready. Break it, or fill a cache with `??=`',
  early: 'this code may run before a cache could be ready. Move the enum above its uses, or fill a cache with `??=`',
  local: 'the enum itself is declared each time. Move it to the top level',
  scope: 'no place beside the enum is visible from here. Declare a constant where both are',
  types: 'the types would change. Declare the constant with the type that you need',
  inexact: 'a lookup may not give the same result here. Use a Set or a Map if the difference does not matter',
  noCollections: 'the built-in Set and Map are not available here. Build a lookup table once',
} as const;

export type Obstacle = keyof typeof OBSTACLES;
