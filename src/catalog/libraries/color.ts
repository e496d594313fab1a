import type { CatalogEntry } from '../entry.js';
import { results } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...results('color', {
    ColorInstance: `
      round alpha red green blue hue saturationl lightness negate lighten darken saturate desaturate whiten blacken
      grayscale fade opaquer rotate mix rgb hsl hex string`,
  }),
  ...results('colord', {
    Colord: 'invert saturate desaturate grayscale lighten darken rotate alpha hue toHex toRgbString',
  }),
];
