// Bundled and served as the page's only script. The tests reach its exports as the global `catalog`.
export { outcomesOf } from '../catalog/proof/probe.js';
export { probes } from './probes/index.js';
export { lifeOfElement } from './probes/lit.js';
export { whereDefined } from './probes/threads.js';
export { constantsFor } from './probes/webgl.js';
