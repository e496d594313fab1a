import { CLAMPED, NEVER_HELD } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { intDef, NOT_NEGATIVE, POSITIVE, RATIO } from '../tags.js';
import { CAPABILITIES, COMPARISONS, extension, GL, gl, INVALID_ENUM, INVALID_VALUE } from './constants.js';

const FACTOR = intDef(
  gl(`ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA
    ONE_MINUS_DST_ALPHA CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA
    SRC_ALPHA_SATURATE`),
  extension('WEBGL_blend_func_extended', 0x8589, 'SRC1_ALPHA_WEBGL'),
  extension(
    'WEBGL_blend_func_extended',
    0x88f9,
    'SRC1_COLOR_WEBGL ONE_MINUS_SRC1_COLOR_WEBGL ONE_MINUS_SRC1_ALPHA_WEBGL',
  ),
);
const EQUATION = intDef(gl('FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX'));
const FACE = intDef(gl('FRONT BACK FRONT_AND_BACK'));
const COMPARISON = intDef(COMPARISONS);

const OPERATION = intDef(gl('KEEP ZERO REPLACE INCR INCR_WRAP DECR DECR_WRAP INVERT'));
const OPERATIONS = { fail: OPERATION, zfail: OPERATION, zpass: OPERATION };

// `clearColor` and `blendColor` are left alone: they are not clamped on a floating-point target.
export const state: readonly CatalogEntry[] = [
  ...inLib(INVALID_ENUM, {
    ...each(GL, 'enable disable isEnabled', { cap: intDef(CAPABILITIES) }),
    [`${GL}blendFunc`]: { sfactor: FACTOR, dfactor: FACTOR },
    [`${GL}blendFuncSeparate`]: { srcRGB: FACTOR, dstRGB: FACTOR, srcAlpha: FACTOR, dstAlpha: FACTOR },
    [`${GL}blendEquation`]: { mode: EQUATION },
    [`${GL}blendEquationSeparate`]: { modeRGB: EQUATION, modeAlpha: EQUATION },
    [`${GL}cullFace`]: { mode: FACE },
    [`${GL}frontFace`]: { mode: intDef(gl('CW CCW')) },
    ...each(GL, 'depthFunc stencilFunc', { func: COMPARISON }),
    [`${GL}stencilFuncSeparate`]: { face: FACE, func: COMPARISON },
    [`${GL}stencilMaskSeparate`]: { face: FACE },
    [`${GL}stencilOp`]: OPERATIONS,
    [`${GL}stencilOpSeparate`]: { face: FACE, ...OPERATIONS },
    [`${GL}hint`]: {
      target: intDef(gl('GENERATE_MIPMAP_HINT FRAGMENT_SHADER_DERIVATIVE_HINT')),
      mode: intDef(gl('FASTEST NICEST DONT_CARE')),
    },
  }),
  ...inLib(INVALID_VALUE, {
    ...each(GL, 'viewport scissor', { width: NOT_NEGATIVE, height: NOT_NEGATIVE }),
    [`${GL}lineWidth`]: { width: POSITIVE },
  }),
  ...inLib(CLAMPED, {
    [`${GL}clearDepth`]: { depth: RATIO },
    [`${GL}depthRange`]: { zNear: RATIO, zFar: RATIO },
    [`${GL}sampleCoverage`]: { value: RATIO },
  }),
  ...inLib(NEVER_HELD, {
    [`${GL}getError`]: intDef(
      gl(`NO_ERROR INVALID_ENUM INVALID_VALUE INVALID_OPERATION INVALID_FRAMEBUFFER_OPERATION OUT_OF_MEMORY
        CONTEXT_LOST_WEBGL`),
    ),
  }),
];
