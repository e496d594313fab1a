import type { Pack } from '../pack.js';

export const LIBRARIES: readonly Pack[] = [
  { title: 'Lit', module: 'libraries/lit', packages: ['lit', 'lit-element', '@lit/reactive-element'] },
];
