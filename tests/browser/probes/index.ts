import { joined } from '../../catalog/proof/probe.js';
import * as canvas from './canvas.js';
import * as dom from './dom.js';
import * as ecmascript from './ecmascript.js';
import * as lit from './lit.js';
import * as media from './media.js';
import * as network from './network.js';
import * as temporal from './temporal.js';
import * as webAudio from './web-audio.js';
import * as webgl from './webgl.js';

export const probes = joined(ecmascript, temporal, dom, media, network, canvas, webAudio, webgl, lit);
