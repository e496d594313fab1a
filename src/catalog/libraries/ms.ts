import type { AnnotationEntry } from '../entry.js';
import { units } from './members.js';

// The tag skips the overload that returns text.
export const entries: readonly AnnotationEntry[] = units('ms', { ms: '@Millis' });
