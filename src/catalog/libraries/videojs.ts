import type { AnnotationEntry } from '../entry.js';
import { superCalls } from './members.js';

export const entries: readonly AnnotationEntry[] = superCalls('video.js', {
  'Component.dispose': 'its element and listeners stay',
  'Plugin.dispose': 'the player keeps the plugin',
});
