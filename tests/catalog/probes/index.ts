import { joined } from '../proof/probe.js';
import * as buffer from './buffer.js';
import * as crypto from './crypto.js';
import * as ecmascript from './ecmascript.js';
import * as files from './files.js';
import * as network from './network.js';
import * as runtime from './process.js';
import * as zlib from './zlib.js';

export const probes = joined(ecmascript, buffer, files, network, zlib, crypto, runtime);
