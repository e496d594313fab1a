import type { AnnotationEntry } from '../entry.js';
import { units } from './members.js';

export const entries: readonly AnnotationEntry[] = units('@fastify/cookie', { 'SerializeOptions.maxAge': '@Seconds' });
