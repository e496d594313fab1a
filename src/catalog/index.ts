import { numbers } from './ecmascript/numbers';
import type { AnnotationEntry } from './entry';

export const catalog: readonly AnnotationEntry[] = [...numbers];
