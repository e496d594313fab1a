import { canvas } from './dom/canvas.js';
import { elements } from './dom/elements.js';
import { mainThread } from './dom/main-thread.js';
import { media } from './dom/media.js';
import { network } from './dom/network.js';
import { nodes } from './dom/nodes.js';
import { timing } from './dom/timing.js';
import { webAudio } from './dom/web-audio.js';
import { webCrypto } from './dom/web-crypto.js';
import { arrays } from './ecmascript/arrays.js';
import { binary } from './ecmascript/binary.js';
import { dates } from './ecmascript/dates.js';
import { intl } from './ecmascript/intl.js';
import { numbers } from './ecmascript/numbers.js';
import { objects } from './ecmascript/objects.js';
import { strings } from './ecmascript/strings.js';
import type { AnnotationEntry } from './entry.js';
import { lit } from './lit.js';
import { buffer } from './node/buffer.js';
import { crypto } from './node/crypto.js';
import { files } from './node/files.js';
import { nodeNetwork } from './node/network.js';
import { runtime } from './node/process.js';
import { zlib } from './node/zlib.js';
import { drawing } from './webgl/drawing.js';
import { framebuffers } from './webgl/framebuffers.js';
import { parameters } from './webgl/parameters.js';
import { programs } from './webgl/programs.js';
import { state } from './webgl/state.js';
import { textures } from './webgl/textures.js';

/** The entries under the headings of `docs/catalog.md`. */
export const families: Readonly<Record<string, readonly AnnotationEntry[]>> = {
  ECMAScript: [numbers, strings, arrays, binary, objects, dates, intl].flat(),
  DOM: [nodes, elements, timing, media, network].flat(),
  'Web Crypto': webCrypto,
  Canvas: canvas,
  WebGL: [state, drawing, textures, framebuffers, programs, parameters].flat(),
  'Web Audio': webAudio,
  'Web Workers': mainThread,
  'Node.js': [buffer, files, nodeNetwork, zlib, crypto, runtime].flat(),
  Lit: lit,
};

export const catalog: readonly AnnotationEntry[] = Object.values(families).flat();
