// Valid arguments for each WebGL method, by name and in order. A sample may also bind what its call needs.
// A method has a list of samples where no one of them suits every valid value.
import { forEach } from '../../catalog/proof/probe.js';
import { bindFramebuffer, bindTextures, samplerFor, uniformFor } from './webgl-scene.js';

const UNIFORM_SETTERS = `1fv 2fv 3fv 4fv 1iv 2iv 3iv 4iv 1uiv 2uiv 3uiv 4uiv Matrix2fv Matrix3fv Matrix4fv Matrix2x3fv
  Matrix3x2fv Matrix2x4fv Matrix4x2fv Matrix3x4fv Matrix4x3fv`;
const CORNER = { x: 0, y: 0 };
const AREA = { width: 4, height: 4 };

const pixels = gl => ({ format: gl.RGBA, type: gl.UNSIGNED_BYTE });
const operations = gl => ({ fail: gl.KEEP, zfail: gl.KEEP, zpass: gl.KEEP });
const elements = gl => ({ count: 0, type: gl.UNSIGNED_BYTE, offset: 0 });
const all = (list, sample) => forEach('', list, () => sample);

function attachment(gl) {
  bindFramebuffer(gl);
  return { target: gl.FRAMEBUFFER, attachment: gl.COLOR_ATTACHMENT0 };
}

const state = {
  ...all('enable disable isEnabled', ({ gl }) => ({ cap: gl.BLEND })),
  blendFunc: ({ gl }) => ({ sfactor: gl.ONE, dfactor: gl.ONE }),
  blendFuncSeparate: ({ gl }) => ({ srcRGB: gl.ONE, dstRGB: gl.ONE, srcAlpha: gl.ONE, dstAlpha: gl.ONE }),
  blendEquation: ({ gl }) => ({ mode: gl.FUNC_ADD }),
  blendEquationSeparate: ({ gl }) => ({ modeRGB: gl.FUNC_ADD, modeAlpha: gl.FUNC_ADD }),
  cullFace: ({ gl }) => ({ mode: gl.BACK }),
  frontFace: ({ gl }) => ({ mode: gl.CW }),
  ...all('depthFunc stencilFunc', ({ gl }) => ({ func: gl.LESS, ref: 0, mask: 1 })),
  stencilFuncSeparate: ({ gl }) => ({ face: gl.BACK, func: gl.LESS, ref: 0, mask: 1 }),
  stencilMaskSeparate: ({ gl }) => ({ face: gl.BACK, mask: 1 }),
  stencilOp: ({ gl }) => operations(gl),
  stencilOpSeparate: ({ gl }) => ({ face: gl.BACK, ...operations(gl) }),
  hint: ({ gl }) => ({ target: gl.GENERATE_MIPMAP_HINT, mode: gl.NICEST }),
  ...all('viewport scissor', () => ({ ...CORNER, ...AREA })),
  lineWidth: () => ({ width: 1 }),
  getParameter: ({ gl }) => ({ pname: gl.VERSION }),
};

const drawing = {
  ...all('drawArrays drawArraysInstanced drawArraysInstancedANGLE', ({ gl }) => ({
    mode: gl.POINTS,
    first: 0,
    count: 1,
    instanceCount: 1,
  })),
  ...all('drawElements drawElementsInstanced drawElementsInstancedANGLE', ({ gl }) => ({
    mode: gl.POINTS,
    ...elements(gl),
    instanceCount: 1,
  })),
  drawRangeElements: ({ gl }) => ({ mode: gl.POINTS, start: 0, end: 1, ...elements(gl) }),
  bindBuffer: ({ gl }) => ({ target: gl.ARRAY_BUFFER, buffer: null }),
  bufferData: ({ gl }) => ({ target: gl.ARRAY_BUFFER, size: 4, usage: gl.STATIC_DRAW }),
  ...all('bufferSubData getBufferSubData', ({ gl }) => ({
    target: gl.ARRAY_BUFFER,
    offset: 0,
    data: new Uint8Array(1),
  })),
  copyBufferSubData: ({ gl }) => ({
    readTarget: gl.ARRAY_BUFFER,
    writeTarget: gl.ARRAY_BUFFER,
    from: 0,
    to: 8,
    size: 4,
  }),
  getBufferParameter: ({ gl }) => ({ target: gl.ARRAY_BUFFER, pname: gl.BUFFER_SIZE }),
  ...all('bindBufferBase bindBufferRange', ({ gl }) => ({
    target: gl.UNIFORM_BUFFER,
    index: 0,
    buffer: null,
    offset: 0,
    size: 4,
  })),
  vertexAttribPointer: ({ gl }) => ({ index: 0, size: 4, type: gl.BYTE, normalized: false, stride: 0, offset: 0 }),
  ...all('enableVertexAttribArray disableVertexAttribArray vertexAttribDivisor', () => ({ index: 0, divisor: 1 })),
  vertexAttribIPointer: ({ gl }) => ({ index: 0, size: 4, type: gl.BYTE, stride: 0, offset: 0 }),
  bindTransformFeedback: ({ gl }) => ({ target: gl.TRANSFORM_FEEDBACK, feedback: null }),
  beginTransformFeedback: ({ gl }) => ({ primitiveMode: gl.POINTS }),
  clear: ({ gl }) => ({ mask: gl.COLOR_BUFFER_BIT }),
  blitFramebuffer: ({ gl }) => ({
    x0: 0,
    y0: 0,
    x1: 1,
    y1: 1,
    x2: 2,
    y2: 2,
    x3: 3,
    y3: 3,
    mask: 0,
    filter: gl.NEAREST,
  }),
};

const SETTINGS = ['LINEAR', 'REPEAT', 'LEQUAL', 'NONE', 'ONE', 'DEPTH_COMPONENT'];

const image = (gl, target) => ({ target, level: 0, internalformat: gl.RGBA });
const part = target => ({ target, level: 0, xoffset: 0, yoffset: 0 });

function filledTextures({ gl, version }) {
  const empty = [0, gl.RGBA, gl.UNSIGNED_BYTE, null];
  for (let face = 0; face < 6; face++) gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, gl.RGBA, 4, 4, ...empty);
  for (const target of version === 2 ? [gl.TEXTURE_3D, gl.TEXTURE_2D_ARRAY] : [])
    gl.texImage3D(target, 0, gl.RGBA, 4, 4, 1, ...empty);
  return gl;
}

/** A texture's storage can be set only once. */
function storage(scene, target) {
  bindTextures(scene);
  return { target: scene.gl[target], levels: 1, internalformat: scene.gl.RGBA8, ...AREA, depth: 1 };
}

const textures = {
  activeTexture: ({ gl }) => ({ texture: gl.TEXTURE0 }),
  ...all('bindTexture generateMipmap', ({ gl }) => ({ target: gl.TEXTURE_2D, texture: null })),
  ...all(
    'texParameteri texParameterf getTexParameter',
    SETTINGS.map(setting => ({ gl }) => ({
      target: gl.TEXTURE_2D,
      pname: gl.TEXTURE_MAG_FILTER,
      param: gl[setting],
    })),
  ),
  ...all(
    'samplerParameteri samplerParameterf getSamplerParameter',
    SETTINGS.map(setting => ({ gl }) => ({
      sampler: gl.createSampler(),
      pname: gl.TEXTURE_MAG_FILTER,
      param: gl[setting],
    })),
  ),
  pixelStorei: [0, 1].map(param => ({ gl }) => ({ pname: gl.PACK_ALIGNMENT, param })),
  texImage2D: ({ gl }) => ({ ...image(gl, gl.TEXTURE_2D), ...AREA, border: 0, ...pixels(gl), data: null }),
  texImage3D: ({ gl }) => ({
    ...image(gl, gl.TEXTURE_2D_ARRAY),
    ...AREA,
    depth: 1,
    border: 0,
    ...pixels(gl),
    data: null,
  }),
  texSubImage2D: ({ gl }) => ({ ...part(gl.TEXTURE_2D), ...AREA, ...pixels(gl), data: new Uint8Array(64) }),
  texSubImage3D: scene => ({
    ...part(filledTextures(scene).TEXTURE_3D),
    zoffset: 0,
    ...AREA,
    depth: 1,
    ...pixels(scene.gl),
    data: new Uint8Array(64),
  }),
  copyTexImage2D: ({ gl }) => ({ ...image(gl, gl.TEXTURE_2D), ...CORNER, ...AREA, border: 0 }),
  copyTexSubImage2D: scene => ({ ...part(filledTextures(scene).TEXTURE_2D), ...CORNER, ...AREA }),
  copyTexSubImage3D: scene => ({ ...part(filledTextures(scene).TEXTURE_3D), zoffset: 0, ...CORNER, ...AREA }),
  compressedTexImage2D: ({ gl }) => ({
    target: gl.TEXTURE_2D,
    level: 0,
    internalformat: gl.getParameter(gl.COMPRESSED_TEXTURE_FORMATS)[0],
    width: 0,
    height: 0,
    border: 0,
    data: new Uint8Array(0),
  }),
  texStorage2D: scene => storage(scene, 'TEXTURE_2D'),
  texStorage3D: scene => storage(scene, 'TEXTURE_2D_ARRAY'),
  readPixels: ({ gl }) => ({ ...CORNER, ...AREA, ...pixels(gl), data: new Uint8Array(64) }),
};

const framebuffers = {
  ...all('bindFramebuffer checkFramebufferStatus', ({ gl }) => ({ target: gl.FRAMEBUFFER, framebuffer: null })),
  framebufferTexture2D: ['texture', 'cube'].map(kind => scene => ({
    ...attachment(scene.gl),
    textarget: scene.gl.TEXTURE_2D,
    texture: scene[kind],
    level: 0,
  })),
  framebufferTextureLayer: ({ gl, layers }) => ({ ...attachment(gl), texture: layers, level: 0, layer: 0 }),
  framebufferRenderbuffer: ({ gl }) => ({ ...attachment(gl), renderbuffertarget: gl.RENDERBUFFER, renderbuffer: null }),
  getFramebufferAttachmentParameter: ({ gl, texture }) => {
    const sample = attachment(gl);
    gl.framebufferTexture2D(sample.target, sample.attachment, gl.TEXTURE_2D, texture, 0);
    return { ...sample, pname: gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE };
  },
  getInternalformatParameter: ({ gl }) => ({ target: gl.RENDERBUFFER, internalformat: gl.RGBA8, pname: gl.SAMPLES }),
  ...all(
    'invalidateFramebuffer invalidateSubFramebuffer',
    [bindFramebuffer, gl => gl.bindFramebuffer(gl.FRAMEBUFFER, null)].map(bind => ({ gl }) => {
      bind(gl);
      return { target: gl.FRAMEBUFFER, attachments: [], ...CORNER, ...AREA };
    }),
  ),
  bindRenderbuffer: ({ gl }) => ({ target: gl.RENDERBUFFER, renderbuffer: null }),
  renderbufferStorage: ({ gl }) => ({ target: gl.RENDERBUFFER, internalformat: gl.RGBA4, ...AREA }),
  renderbufferStorageMultisample: ({ gl }) => ({
    target: gl.RENDERBUFFER,
    samples: 0,
    internalformat: gl.RGBA4,
    ...AREA,
  }),
  getRenderbufferParameter: ({ gl }) => ({ target: gl.RENDERBUFFER, pname: gl.RENDERBUFFER_WIDTH }),
  readBuffer: ({ gl }) => ({ src: gl.BACK }),
  drawBuffers: ({ gl }) => ({ buffers: [gl.BACK] }),
  ...all('clearBufferfv clearBufferiv clearBufferuiv', ({ gl }) => ({
    buffer: gl.COLOR,
    index: 0,
    values: [0, 0, 0, 0],
  })),
  clearBufferfi: ({ gl }) => ({ buffer: gl.DEPTH_STENCIL, index: 0, depth: 0, stencil: 0 }),
};

const fence = gl => gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);

function finishedQuery(gl) {
  const query = gl.createQuery();
  gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
  gl.endQuery(gl.ANY_SAMPLES_PASSED);
  return query;
}

/** With `isPart`, WebGL 2 reads one vector or matrix and leaves the rest of the data. */
function uniform(ending, isPart) {
  const [, matrix, columns, rows = matrix ? columns : 1] = /(Matrix)?(\d)x?(\d)?/.exec(ending);
  return scene => ({
    location: uniformFor(scene, `uniform${ending}`),
    ...(matrix && { transpose: false }),
    [scene.version === 2 ? 'data' : matrix ? 'value' : 'v']: [],
    ...(isPart && { srcOffset: 0, srcLength: columns * rows }),
  });
}

const programs = {
  uniform1i: scene => ({ location: samplerFor(scene), x: 0 }),
  createShader: ({ gl }) => ({ type: gl.VERTEX_SHADER }),
  getShaderParameter: ({ gl, program }) => ({ shader: gl.getAttachedShaders(program)[0], pname: gl.SHADER_TYPE }),
  getProgramParameter: ({ gl, program }) => ({ program, pname: gl.LINK_STATUS }),
  getShaderPrecisionFormat: ({ gl }) => ({ shadertype: gl.VERTEX_SHADER, precisiontype: gl.LOW_INT }),
  ...all('getVertexAttrib getVertexAttribOffset', ({ gl }) => ({ index: 0, pname: gl.VERTEX_ATTRIB_ARRAY_POINTER })),
  getActiveUniforms: ({ gl, program }) => ({ program, indices: [0], pname: gl.UNIFORM_TYPE }),
  getActiveUniformBlockParameter: ({ gl, program }) => ({ program, index: 0, pname: gl.UNIFORM_BLOCK_BINDING }),
  transformFeedbackVaryings: ({ gl, program }) => ({ program, varyings: [], bufferMode: gl.SEPARATE_ATTRIBS }),
  ...all('beginQuery endQuery', ({ gl }) => ({ target: gl.ANY_SAMPLES_PASSED, query: gl.createQuery() })),
  getIndexedParameter: ({ gl }) => ({ target: gl.UNIFORM_BUFFER_SIZE, index: 0 }),
  getQueryParameter: ({ gl }) => ({ query: finishedQuery(gl), pname: gl.QUERY_RESULT }),
  fenceSync: ({ gl }) => ({ condition: gl.SYNC_GPU_COMMANDS_COMPLETE, flags: 0 }),
  getSyncParameter: ({ gl }) => ({ sync: fence(gl), pname: gl.SYNC_STATUS }),
  clientWaitSync: ({ gl }) => ({ sync: fence(gl), flags: 0, timeout: 0 }),
  ...forEach('uniform', UNIFORM_SETTERS, ending => [uniform(ending, false), uniform(ending, true)]),
  ...forEach('vertexAttrib', '1fv 2fv 3fv 4fv I4iv I4uiv', () => () => ({ index: 0, values: [] })),
};

export const samples = { ...state, ...drawing, ...textures, ...framebuffers, ...programs };
