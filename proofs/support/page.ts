// The script of the browser's page.
import { proofs } from '../probes/in-browser.js';
import { failuresOf } from './prove.js';

export const run = (pack, version, claims) => failuresOf(proofs[pack], version, claims);
