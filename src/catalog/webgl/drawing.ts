import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { COUNT, flagDef, intDef } from '../tags.js';
import { GL, gl, INVALID_ENUM, INVALID_VALUE } from './constants.js';

const GL1 = 'WebGLRenderingContext.';
const ANGLE = 'ANGLE_instanced_arrays.';

const MODE = intDef(gl('POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN'));
const INDEX_TYPE = intDef(gl('UNSIGNED_BYTE UNSIGNED_SHORT UNSIGNED_INT'));
const INTEGER_TYPES = gl('BYTE UNSIGNED_BYTE SHORT UNSIGNED_SHORT INT UNSIGNED_INT');
const TARGET = intDef(
  gl(`ARRAY_BUFFER ELEMENT_ARRAY_BUFFER COPY_READ_BUFFER COPY_WRITE_BUFFER TRANSFORM_FEEDBACK_BUFFER UNIFORM_BUFFER
    PIXEL_PACK_BUFFER PIXEL_UNPACK_BUFFER`),
);
const USAGE = intDef(
  gl('STATIC_DRAW DYNAMIC_DRAW STREAM_DRAW STATIC_READ DYNAMIC_READ STREAM_READ STATIC_COPY DYNAMIC_COPY STREAM_COPY'),
);
const BUFFER_BITS = flagDef(gl('COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT'));
const LAYOUT = { size: '@IntRange(1, 4)', stride: '@IntRange(0, 255)', offset: COUNT };

export const drawing: readonly CatalogEntry[] = [
  ...inLib(INVALID_ENUM, {
    ...each('', `${GL}drawArrays ${GL}drawArraysInstanced ${ANGLE}drawArraysInstancedANGLE`, { mode: MODE }),
    ...each(GL, 'drawElements drawElementsInstanced drawRangeElements', { mode: MODE, type: INDEX_TYPE }),
    [`${ANGLE}drawElementsInstancedANGLE`]: { mode: MODE, type: INDEX_TYPE },
    ...each(GL, 'bindBuffer bufferSubData getBufferSubData', { target: TARGET }),
    [`${GL1}bufferSubData`]: { target: TARGET },
    ...each('', `${GL}bufferData ${GL1}bufferData`, { target: TARGET, usage: USAGE }),
    [`${GL}copyBufferSubData`]: { readTarget: TARGET, writeTarget: TARGET },
    [`${GL}getBufferParameter`]: { target: TARGET, pname: intDef(gl('BUFFER_SIZE BUFFER_USAGE')) },
    ...each(GL, 'bindBufferBase bindBufferRange', { target: intDef(gl('TRANSFORM_FEEDBACK_BUFFER UNIFORM_BUFFER')) }),
    [`${GL}vertexAttribPointer`]: {
      type: intDef(gl('FLOAT HALF_FLOAT'), INTEGER_TYPES, gl('INT_2_10_10_10_REV UNSIGNED_INT_2_10_10_10_REV')),
    },
    [`${GL}vertexAttribIPointer`]: { type: intDef(INTEGER_TYPES) },
    [`${GL}bindTransformFeedback`]: { target: intDef(gl('TRANSFORM_FEEDBACK')) },
    [`${GL}beginTransformFeedback`]: { primitiveMode: intDef(gl('POINTS LINES TRIANGLES')) },
    [`${GL}blitFramebuffer`]: { filter: intDef(gl('NEAREST LINEAR')) },
  }),
  ...inLib(INVALID_VALUE, {
    ...each(GL, 'clear blitFramebuffer', { mask: BUFFER_BITS }),
    [`${GL}drawArrays`]: { first: COUNT, count: COUNT },
    [`${GL}drawArraysInstanced`]: { first: COUNT, count: COUNT, instanceCount: COUNT },
    ...each(GL, 'drawElements drawRangeElements', { count: COUNT, offset: COUNT }),
    [`${GL}drawElementsInstanced`]: { count: COUNT, offset: COUNT, instanceCount: COUNT },
    ...each(GL, 'vertexAttribPointer vertexAttribIPointer', LAYOUT),
    ...each(GL, 'enableVertexAttribArray disableVertexAttribArray vertexAttribDivisor', { index: COUNT }),
    ...each('', `${GL}bufferData ${GL1}bufferData`, { size: COUNT }),
    ...each('', `${GL}bufferSubData ${GL1}bufferSubData`, { 1: COUNT }),
  }),
];
