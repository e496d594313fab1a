import type { CatalogEntry } from '../entry.js';
import { superCalls } from './members.js';

export const entries: readonly CatalogEntry[] = superCalls('video.js', {
  'Component.dispose': 'its element and listeners stay',
  'Plugin.dispose': 'the player keeps the plugin',
});
