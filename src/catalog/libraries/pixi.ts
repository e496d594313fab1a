import type { CatalogEntry } from '../entry.js';
import { superCalls, units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...superCalls('pixi.js', {
    'Container.destroy': 'the container stays on the stage',
    'Texture.destroy': 'the texture is never released',
  }),
  ...units('pixi.js', {
    'Container.rotation': '@Radians',
    'Container.angle': '@Degrees',
    'ContainerOptions.rotation': '@Radians',
    'ContainerOptions.angle': '@Degrees',
    'Matrix.rotate': { 0: '@Radians' },
  }),
];
