import { names } from '../tables.js';
import { sequence, stated } from '../tags.js';

export const INVALID_ENUM = 'the call sets INVALID_ENUM and does nothing';
export const INVALID_VALUE = 'the call sets INVALID_VALUE and does nothing';
export const GL_ERROR = 'the call sets an error and does nothing';

// WebGL 2 inherits most methods from WebGL 1, so every list holds the members of both, and of the extensions.
export const GL = 'WebGL2RenderingContext.';

export function gl(list: string): string[] {
  return names(GL, list);
}

/** `TEXTURE0` to `TEXTURE31`, for `numbered('TEXTURE', 31)`. */
export function numbered(stem: string, last: number): string[] {
  return sequence(0, last).map(index => `${GL}${stem}${index}`);
}

/** Constants with consecutive values. An extension's are stated, since most versions of lib.dom lack some. */
export function extension(owner: string, first: number, list: string): string[] {
  return stated(owner, Object.fromEntries(names('', list).map((name, index) => [name, first + index])));
}

export const COMPARISONS = gl('NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS');
export const COLOR_ATTACHMENTS = numbered('COLOR_ATTACHMENT', 15);
export const CUBE_FACES = names(
  `${GL}TEXTURE_CUBE_MAP_`,
  'POSITIVE_X NEGATIVE_X POSITIVE_Y NEGATIVE_Y POSITIVE_Z NEGATIVE_Z',
);

export const CAPABILITIES = [
  ...gl(`BLEND CULL_FACE DEPTH_TEST DITHER POLYGON_OFFSET_FILL SAMPLE_ALPHA_TO_COVERAGE SAMPLE_COVERAGE SCISSOR_TEST
    STENCIL_TEST RASTERIZER_DISCARD`),
  ...extension('EXT_depth_clamp', 0x864f, 'DEPTH_CLAMP_EXT'),
  ...extension('WEBGL_polygon_mode', 0x2a02, 'POLYGON_OFFSET_LINE_WEBGL'),
  ...sequence(0, 7).flatMap(index =>
    extension('WEBGL_clip_cull_distance', 0x3000 + index, `CLIP_DISTANCE${index}_WEBGL`),
  ),
];
