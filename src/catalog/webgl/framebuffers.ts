import { NEVER_HELD } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { COUNT, intDef, NOT_NEGATIVE, stated } from '../tags.js';
import {
  COLOR_ATTACHMENTS,
  CUBE_FACES,
  extension,
  GL,
  gl,
  GL_ERROR,
  INVALID_ENUM,
  INVALID_VALUE,
} from './constants.js';
import { SIZED_FORMATS } from './formats.js';

const TARGET = intDef(gl('FRAMEBUFFER DRAW_FRAMEBUFFER READ_FRAMEBUFFER'));
const RENDERBUFFER = intDef(gl('RENDERBUFFER'));
const ATTACHMENTS = [...gl('DEPTH_ATTACHMENT STENCIL_ATTACHMENT DEPTH_STENCIL_ATTACHMENT'), ...COLOR_ATTACHMENTS];
const ATTACHMENT = intDef(ATTACHMENTS);
const COLOR_BUFFER = intDef(gl('NONE BACK'), COLOR_ATTACHMENTS);

// Chromium takes the last three as well, and attaches the first layer.
const TEXTURE_TARGET = intDef(gl('TEXTURE_2D'), CUBE_FACES, gl('TEXTURE_3D TEXTURE_2D_ARRAY NONE'));

const ATTACHMENT_PARAMETER = intDef(
  names(
    `${GL}FRAMEBUFFER_ATTACHMENT_`,
    `OBJECT_TYPE OBJECT_NAME TEXTURE_LEVEL TEXTURE_CUBE_MAP_FACE TEXTURE_LAYER COLOR_ENCODING COMPONENT_TYPE
    RED_SIZE GREEN_SIZE BLUE_SIZE ALPHA_SIZE DEPTH_SIZE STENCIL_SIZE`,
  ),
  stated('OVR_multiview2', {
    FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR: 0x9630,
    FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR: 0x9632,
  }),
  extension('WEBGL_multisampled_render_to_texture', 0x8d6c, 'FRAMEBUFFER_ATTACHMENT_TEXTURE_SAMPLES_EXT'),
);

export const framebuffers: readonly CatalogEntry[] = [
  ...inLib(INVALID_ENUM, {
    ...each(
      GL,
      `bindFramebuffer checkFramebufferStatus framebufferTexture2D framebufferTextureLayer
      invalidateFramebuffer invalidateSubFramebuffer`,
      { target: TARGET },
    ),
    ...each(GL, 'bindRenderbuffer renderbufferStorage renderbufferStorageMultisample', { target: RENDERBUFFER }),
    [`${GL}framebufferRenderbuffer`]: { target: TARGET, renderbuffertarget: RENDERBUFFER },
    [`${GL}getFramebufferAttachmentParameter`]: { target: TARGET, pname: ATTACHMENT_PARAMETER },
    [`${GL}getInternalformatParameter`]: { target: RENDERBUFFER, pname: intDef(gl('SAMPLES')) },
    [`${GL}getRenderbufferParameter`]: {
      target: RENDERBUFFER,
      pname: intDef(
        names(
          `${GL}RENDERBUFFER_`,
          'WIDTH HEIGHT INTERNAL_FORMAT RED_SIZE GREEN_SIZE BLUE_SIZE ALPHA_SIZE DEPTH_SIZE STENCIL_SIZE SAMPLES',
        ),
      ),
    },
  }),
  ...inLib(GL_ERROR, {
    ...each(GL, 'framebufferRenderbuffer framebufferTextureLayer', { attachment: ATTACHMENT }),
    [`${GL}framebufferTexture2D`]: { attachment: ATTACHMENT, textarget: TEXTURE_TARGET },
    ...each(GL, 'invalidateFramebuffer invalidateSubFramebuffer', {
      attachments: intDef(gl('COLOR DEPTH STENCIL'), ATTACHMENTS),
    }),
    ...each(GL, 'renderbufferStorage renderbufferStorageMultisample', {
      internalformat: intDef(gl('DEPTH_STENCIL'), SIZED_FORMATS),
    }),
    [`${GL}readBuffer`]: { src: COLOR_BUFFER },
    [`${GL}drawBuffers`]: { buffers: COLOR_BUFFER },
    [`${GL}clearBufferfv`]: { buffer: intDef(gl('COLOR DEPTH')) },
    [`${GL}clearBufferiv`]: { buffer: intDef(gl('COLOR STENCIL')) },
    [`${GL}clearBufferuiv`]: { buffer: intDef(gl('COLOR')) },
    [`${GL}clearBufferfi`]: { buffer: intDef(gl('DEPTH_STENCIL')) },
  }),
  ...inLib(INVALID_VALUE, {
    [`${GL}renderbufferStorage`]: { width: NOT_NEGATIVE, height: NOT_NEGATIVE },
    [`${GL}renderbufferStorageMultisample`]: { samples: COUNT, width: NOT_NEGATIVE, height: NOT_NEGATIVE },
  }),
  ...inLib(NEVER_HELD, {
    // 0 is the answer to a bad target.
    [`${GL}checkFramebufferStatus`]: intDef(
      names(
        `${GL}FRAMEBUFFER_`,
        `COMPLETE INCOMPLETE_ATTACHMENT INCOMPLETE_MISSING_ATTACHMENT INCOMPLETE_DIMENSIONS INCOMPLETE_MULTISAMPLE
        UNSUPPORTED`,
      ),
      extension('OVR_multiview2', 0x9633, 'FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR'),
      [0],
    ),
  }),
];
