import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { COUNT, intDef, NOT_NEGATIVE, POSITIVE_COUNT } from '../tags.js';
import { CUBE_FACES, extension, GL, gl, GL_ERROR, INVALID_ENUM, INVALID_VALUE, numbered } from './constants.js';
import { COMPRESSED_FORMATS, INTERNAL_FORMATS, PIXEL_FORMATS, PIXEL_TYPES, SIZED_FORMATS } from './formats.js';

const TARGET = intDef(gl('TEXTURE_2D TEXTURE_CUBE_MAP TEXTURE_3D TEXTURE_2D_ARRAY'));
const IMAGE_2D = intDef(gl('TEXTURE_2D'), CUBE_FACES);
const IMAGE_3D = intDef(gl('TEXTURE_3D TEXTURE_2D_ARRAY'));
const PIXELS = { format: intDef(PIXEL_FORMATS), type: intDef(PIXEL_TYPES) };
const INTERNAL = intDef(INTERNAL_FORMATS);
const COMPRESSED = intDef(COMPRESSED_FORMATS);
const AREA = { width: NOT_NEGATIVE, height: NOT_NEGATIVE };
const IMAGE = { level: COUNT, ...AREA, border: '@IntRange(0, 0)' };

const SAMPLING = [
  ...gl(`TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R TEXTURE_MIN_LOD
    TEXTURE_MAX_LOD TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC`),
  ...extension('EXT_texture_filter_anisotropic', 0x84fe, 'TEXTURE_MAX_ANISOTROPY_EXT'),
];
const PARAMETERS = [
  ...SAMPLING,
  ...gl('TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL'),
  ...extension('WEBGL_stencil_texturing', 0x90ea, 'DEPTH_STENCIL_TEXTURE_MODE_WEBGL'),
];

export const textures: readonly CatalogEntry[] = [
  ...inLib(INVALID_ENUM, {
    // `TEXTURE0 + unit` may go past TEXTURE31. The range is for 256 units, above what any driver reports.
    [`${GL}activeTexture`]: { texture: `${intDef(numbered('TEXTURE', 31))} @IntRange(0x84c0, 0x85bf)` },
    ...each(GL, 'bindTexture generateMipmap', { target: TARGET }),
    ...each(GL, 'texParameteri texParameterf', { target: TARGET, pname: intDef(PARAMETERS) }),
    [`${GL}getTexParameter`]: {
      target: TARGET,
      pname: intDef(PARAMETERS, gl('TEXTURE_IMMUTABLE_FORMAT TEXTURE_IMMUTABLE_LEVELS')),
    },
    ...each(GL, 'samplerParameteri samplerParameterf getSamplerParameter', { pname: intDef(SAMPLING) }),
    [`${GL}pixelStorei`]: {
      pname: intDef(
        gl(`UNPACK_ALIGNMENT PACK_ALIGNMENT UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL
          UNPACK_COLORSPACE_CONVERSION_WEBGL PACK_ROW_LENGTH PACK_SKIP_PIXELS PACK_SKIP_ROWS UNPACK_ROW_LENGTH
          UNPACK_IMAGE_HEIGHT UNPACK_SKIP_PIXELS UNPACK_SKIP_ROWS UNPACK_SKIP_IMAGES`),
      ),
    },
    ...each(GL, 'copyTexImage2D copyTexSubImage2D', { target: IMAGE_2D }),
    [`${GL}texStorage2D`]: { target: intDef(gl('TEXTURE_2D TEXTURE_CUBE_MAP')) },
    ...each(GL, 'texImage3D texSubImage3D texStorage3D copyTexSubImage3D', { target: IMAGE_3D }),
  }),
  ...inLib(GL_ERROR, {
    [`${GL}texImage3D`]: { internalformat: INTERNAL, ...PIXELS },
    [`${GL}texSubImage3D`]: PIXELS,
    [`${GL}copyTexImage2D`]: { internalformat: INTERNAL },
    ...each(GL, 'texStorage2D texStorage3D', { internalformat: intDef(SIZED_FORMATS, COMPRESSED_FORMATS) }),
  }),
  ...inLib(INVALID_VALUE, {
    ...each(GL, 'copyTexImage2D texImage3D', IMAGE),
    ...each(GL, 'texStorage2D texStorage3D', { levels: POSITIVE_COUNT }),
  }),
  // Each version declares these for itself.
  ...['WebGLRenderingContext.', GL].flatMap(owner => [
    ...inLib(INVALID_ENUM, {
      ...each(owner, 'texImage2D texSubImage2D', { target: IMAGE_2D }),
      [`${owner}compressedTexImage2D`]: { target: IMAGE_2D, internalformat: COMPRESSED },
    }),
    ...inLib(GL_ERROR, {
      [`${owner}texImage2D`]: { internalformat: INTERNAL, ...PIXELS },
      ...each(owner, 'texSubImage2D readPixels', PIXELS),
    }),
    ...inLib(INVALID_VALUE, {
      [`${owner}texImage2D`]: IMAGE,
      [`${owner}texSubImage2D`]: { level: COUNT, ...AREA },
      [`${owner}readPixels`]: AREA,
    }),
  ]),
];
