import { THROWS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { COUNT, POSITIVE_COUNT, RATIO } from '../tags.js';
import { units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...inPackage(
    'sharp',
    { effect: THROWS, refusesFractions: true },
    {
      ...each(
        '',
        'JpegOptions.quality WebpOptions.quality AvifOptions.quality HeifOptions.quality TiffOptions.quality',
        '@IntRange(1, 100)',
      ),
      ...each('', 'PngOptions.quality WebpOptions.alphaQuality', '@IntRange(0, 100)'),
      ...each('', 'PngOptions.compressionLevel AvifOptions.effort', '@IntRange(0, 9)'),
      ...each('', 'PngOptions.effort GifOptions.effort', '@IntRange(1, 10)'),
      'WebpOptions.effort': '@IntRange(0, 6)',
      ...each('ResizeOptions.', 'width height', POSITIVE_COUNT),
      ...each('Region.', 'left top width height', COUNT),
      ...each('ExtendOptions.', 'top bottom left right', COUNT),
      ...each('GifOptions.', 'colors colours', '@IntRange(2, 256)'),
      'Sharp.resize': { 0: POSITIVE_COUNT, 1: POSITIVE_COUNT },
      'Sharp.threshold': { 0: '@IntRange(0, 255)' },
    },
  ),
  // The options of `toFormat` are those of any format.
  ...inPackage(
    'sharp',
    { effect: THROWS, refusesFractions: true, when: {} },
    { 'Sharp.toFormat': { '1.quality': '@IntRange(0, 100)' } },
  ),
  ...inPackage('sharp', THROWS, {
    'Sharp.blur': { 0: '@FloatRange(0.3, 1000)' },
    'Sharp.gamma': { 0: '@FloatRange(1, 3)' },
    'Sharp.ensureAlpha': { 0: RATIO },
  }),
  ...units('sharp', {
    'Sharp.rotate': { 0: '@Degrees' },
  }),
];
