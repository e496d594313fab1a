import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { intDef, sequence } from '../tags.js';
import { extension, GL, gl, GL_ERROR, INVALID_VALUE } from './constants.js';

const SETTERS = 'texParameteri texParameterf samplerParameteri samplerParameterf';

/** The values of the names of a texture's settings, and what each setting takes. */
const SETTINGS = [
  { names: { TEXTURE_MAG_FILTER: 0x2800 }, takes: gl('NEAREST LINEAR') },
  {
    names: { TEXTURE_MIN_FILTER: 0x2801 },
    takes: gl('NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR'),
  },
  {
    names: { TEXTURE_WRAP_S: 0x2802, TEXTURE_WRAP_T: 0x2803, TEXTURE_WRAP_R: 0x8072 },
    takes: [
      ...gl('REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT'),
      ...extension('EXT_texture_mirror_clamp_to_edge', 0x8743, 'MIRROR_CLAMP_TO_EDGE_EXT'),
    ],
  },
];

const ALIGNMENTS = { UNPACK_ALIGNMENT: 0x0cf5, PACK_ALIGNMENT: 0x0d05 };
const UNSIZED = { RGB: 0x1907, RGBA: 0x1908 };
const TEXTURE0 = 0x84c0;

/** What is valid only for some values of another argument. */
export const settings: readonly CatalogEntry[] = [
  ...SETTINGS.flatMap(({ names, takes }) =>
    inLib({ effect: GL_ERROR, when: { pname: Object.values(names) } }, each(GL, SETTERS, { param: intDef(takes) })),
  ),
  ...inLib(
    { effect: INVALID_VALUE, when: { pname: Object.values(ALIGNMENTS) } },
    { [`${GL}pixelStorei`]: { param: '@IntDef({1, 2, 4, 8})' } },
  ),
  // A sampler takes the number of a unit, and not the constant that `activeTexture` takes.
  ...inLib(
    { effect: INVALID_VALUE, when: { x: sequence(TEXTURE0, TEXTURE0 + 31) } },
    { [`${GL}uniform1i`]: { x: '@IntRange(0, 15)' } },
  ),
  ...Object.entries(UNSIZED).flatMap(([name, value]) =>
    inLib(
      {
        effect: GL_ERROR,
        when: { internalformat: [value], format: Object.values(UNSIZED).filter(other => other !== value) },
      },
      each('', `WebGLRenderingContext.texImage2D ${GL}texImage2D`, { format: intDef(gl(name)) }),
    ),
  ),
];
