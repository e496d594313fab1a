import type { Pack } from './pack.js';

export const PLATFORMS: readonly Pack[] = [
  { title: 'ECMAScript', module: 'ecmascript/index' },
  { title: 'Temporal', module: 'ecmascript/temporal', globals: ['Temporal'], mention: /Temporal/ },
  { title: 'DOM', module: 'dom/index', globals: ['setTimeout', 'Response'] },
  { title: 'Web Crypto', module: 'dom/web-crypto', globals: ['crypto'], mention: /[cC]rypto|(?:Aes|Pbkdf2)\w*Params/ },
  { title: 'Canvas', module: 'dom/canvas', globals: ['ImageData'] },
  {
    title: 'WebGL',
    module: 'webgl/index',
    globals: ['WebGLRenderingContext'],
    mention: /[wW]eb[gG][lL]|RenderingContext|getContext|_BIT\b/,
  },
  { title: 'WebGPU', module: 'dom/webgpu', globals: ['GPUDevice'], mention: /gpu|GPU/ },
  { title: 'Web Audio', module: 'dom/web-audio', globals: ['AudioContext'] },
  { title: 'Web Workers', module: 'dom/main-thread', globals: ['document'] },
  { title: 'Node.js', module: 'node/index', globals: ['NodeJS'] },
];
