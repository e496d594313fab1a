import type { CatalogEntry } from '../entry.js';
import { drawing } from './drawing.js';
import { framebuffers } from './framebuffers.js';
import { parameters } from './parameters.js';
import { programs } from './programs.js';
import { settings } from './settings.js';
import { state } from './state.js';
import { textures } from './textures.js';

export const entries: readonly CatalogEntry[] = [
  state,
  drawing,
  textures,
  framebuffers,
  programs,
  parameters,
  settings,
].flat();
