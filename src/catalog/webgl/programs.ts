import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { flagDef, intDef, sequence } from '../tags.js';
import { extension, GL, gl, GL_ERROR, INVALID_ENUM, INVALID_VALUE } from './constants.js';

const SHADER = intDef(gl('VERTEX_SHADER FRAGMENT_SHADER'));
const COMPLETION = extension('KHR_parallel_shader_compile', 0x91b1, 'COMPLETION_STATUS_KHR');
const QUERY = intDef(
  gl('ANY_SAMPLES_PASSED ANY_SAMPLES_PASSED_CONSERVATIVE TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN'),
  extension('EXT_disjoint_timer_query_webgl2', 0x88bf, 'TIME_ELAPSED_EXT'),
);

/** The number of components that each uniform setter of both versions takes. */
const UNIFORMS = Object.entries({
  '1fv 1iv': 1,
  '2fv 2iv': 2,
  '3fv 3iv': 3,
  '4fv 4iv Matrix2fv': 4,
  Matrix3fv: 9,
  Matrix4fv: 16,
});
const WEBGL2_UNIFORMS = Object.entries({
  '1uiv': 1,
  '2uiv': 2,
  '3uiv': 3,
  '4uiv': 4,
  'Matrix2x3fv Matrix3x2fv': 6,
  'Matrix2x4fv Matrix4x2fv': 8,
  'Matrix3x4fv Matrix4x3fv': 12,
});

export const programs: readonly CatalogEntry[] = [
  ...inLib(INVALID_ENUM, {
    [`${GL}createShader`]: { type: SHADER },
    [`${GL}getShaderParameter`]: { pname: intDef(gl('COMPILE_STATUS DELETE_STATUS SHADER_TYPE'), COMPLETION) },
    [`${GL}getProgramParameter`]: {
      pname: intDef(
        gl(`LINK_STATUS VALIDATE_STATUS DELETE_STATUS ATTACHED_SHADERS ACTIVE_ATTRIBUTES ACTIVE_UNIFORMS
          ACTIVE_UNIFORM_BLOCKS TRANSFORM_FEEDBACK_BUFFER_MODE TRANSFORM_FEEDBACK_VARYINGS`),
        COMPLETION,
      ),
    },
    [`${GL}getShaderPrecisionFormat`]: {
      shadertype: SHADER,
      precisiontype: intDef(gl('LOW_FLOAT MEDIUM_FLOAT HIGH_FLOAT LOW_INT MEDIUM_INT HIGH_INT')),
    },
    [`${GL}getVertexAttrib`]: {
      pname: intDef(
        names(`${GL}VERTEX_ATTRIB_ARRAY_`, 'BUFFER_BINDING ENABLED SIZE STRIDE TYPE NORMALIZED INTEGER DIVISOR'),
        gl('CURRENT_VERTEX_ATTRIB'),
      ),
    },
    [`${GL}getVertexAttribOffset`]: { pname: intDef(gl('VERTEX_ATTRIB_ARRAY_POINTER')) },
    [`${GL}getActiveUniforms`]: {
      pname: intDef(names(`${GL}UNIFORM_`, 'TYPE SIZE BLOCK_INDEX OFFSET ARRAY_STRIDE MATRIX_STRIDE IS_ROW_MAJOR')),
    },
    [`${GL}getActiveUniformBlockParameter`]: {
      pname: intDef(
        names(
          `${GL}UNIFORM_BLOCK_`,
          `BINDING DATA_SIZE ACTIVE_UNIFORMS ACTIVE_UNIFORM_INDICES REFERENCED_BY_VERTEX_SHADER
          REFERENCED_BY_FRAGMENT_SHADER`,
        ),
      ),
    },
    [`${GL}transformFeedbackVaryings`]: { bufferMode: intDef(gl('INTERLEAVED_ATTRIBS SEPARATE_ATTRIBS')) },
    ...each(GL, 'beginQuery endQuery', { target: QUERY }),
    [`${GL}getIndexedParameter`]: {
      target: intDef(
        gl('UNIFORM_BUFFER_ TRANSFORM_FEEDBACK_BUFFER_').flatMap(buffer => names(buffer, 'BINDING START SIZE')),
        // With OES_draw_buffers_indexed.
        gl(`BLEND_EQUATION BLEND_EQUATION_RGB BLEND_EQUATION_ALPHA BLEND_SRC_RGB BLEND_SRC_ALPHA BLEND_DST_RGB BLEND_DST_ALPHA
   COLOR_WRITEMASK`),
      ),
    },
    [`${GL}getQueryParameter`]: { pname: intDef(gl('QUERY_RESULT QUERY_RESULT_AVAILABLE')) },
    [`${GL}fenceSync`]: { condition: intDef(gl('SYNC_GPU_COMMANDS_COMPLETE')) },
    [`${GL}getSyncParameter`]: { pname: intDef(gl('OBJECT_TYPE SYNC_STATUS SYNC_CONDITION SYNC_FLAGS')) },
  }),
  ...inLib(GL_ERROR, { [`${GL}clientWaitSync`]: { flags: flagDef(gl('SYNC_FLUSH_COMMANDS_BIT')) } }),
  ...UNIFORMS.flatMap(([setters, size]) =>
    names('WebGLRenderingContext.uniform', setters).flatMap(name =>
      inLib(INVALID_VALUE, {
        [name]: { [name.includes('Matrix') ? 'value' : 'v']: `@Size(min=${size}, multiple=${size})` },
      }),
    ),
  ),
  // WebGL 2 can read a part of the data, so only the minimum holds.
  ...[...UNIFORMS, ...WEBGL2_UNIFORMS].flatMap(([setters, size]) =>
    inLib(INVALID_VALUE, each(`${GL}uniform`, setters, { data: `@Size(min=${size})` })),
  ),
  ...sequence(1, 4).flatMap(size =>
    inLib(INVALID_VALUE, { [`${GL}vertexAttrib${size}fv`]: { values: `@Size(min=${size})` } }),
  ),
  ...inLib(INVALID_VALUE, each(`${GL}vertexAttribI4`, 'iv uiv', { values: '@Size(min=4)' })),
];
