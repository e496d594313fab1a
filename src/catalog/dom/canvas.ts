import {
  IGNORED,
  INDEX_SIZE_ERROR,
  NOT_SUPPORTED_ERROR,
  ONLY_RETURNS,
  OTHER_ANGLE,
  RANGE_ERROR,
  THROWS,
  TYPE_ERROR,
} from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import {
  CHECK_RESULT,
  DEGREES,
  END_OF_ARC,
  NOT_NEGATIVE,
  POSITIVE,
  POSITIVE_COUNT,
  RADIANS,
  RATIO,
  stringDef,
} from '../tags.js';

// Members are named on the mixins, which the offscreen context and Path2D share.
export const entries: readonly CatalogEntry[] = [
  ...inLib(IGNORED, {
    'CanvasCompositing.globalAlpha': RATIO,
    ...each('CanvasPathDrawingStyles.', 'lineWidth miterLimit', POSITIVE),
    'CanvasPathDrawingStyles.setLineDash': { segments: NOT_NEGATIVE },
    'CanvasShadowStyles.shadowBlur': NOT_NEGATIVE,
  }),
  ...inLib('the default quality is used', {
    ...each('HTMLCanvasElement.', 'toDataURL toBlob', { quality: RATIO }),
    'ImageEncodeOptions.quality': RATIO,
  }),
  ...inLib('nothing is drawn', each('CanvasText.', 'fillText strokeText', { maxWidth: POSITIVE })),
  ...inLib(INDEX_SIZE_ERROR, {
    ...each('CanvasPath.', 'arc arcTo', { radius: NOT_NEGATIVE }),
    'CanvasPath.ellipse': { radiusX: NOT_NEGATIVE, radiusY: NOT_NEGATIVE },
    'CanvasFillStrokeStyles.createRadialGradient': { r0: NOT_NEGATIVE, r1: NOT_NEGATIVE },
    'CanvasGradient.addColorStop': { offset: RATIO },
  }),
  ...inLib(
    { effect: 'the image is a PNG, and the quality is ignored', when: { type: ['image/jpg', 'jpg', 'jpeg', 'webp'] } },
    each('HTMLCanvasElement.', 'toDataURL toBlob', { type: stringDef('image/jpeg image/webp') }),
  ),
  ...inLib(
    { effect: 'it returns null', when: { 0: ['2D', '3d', '3D', 'WebGL', 'webGL', 'WebGL2'] } },
    { 'HTMLCanvasElement.getContext': { 0: stringDef('2d webgl webgl2 bitmaprenderer') } },
  ),
  // A negative size reads towards the other corner.
  ...['sw', 'sh'].flatMap(side =>
    inLib(
      { effect: INDEX_SIZE_ERROR, when: { [side]: [0] } },
      each('CanvasImageData.', 'getImageData createImageData', { [side]: POSITIVE_COUNT }),
    ),
  ),
  ...inLib(OTHER_ANGLE, {
    'CanvasTransform.rotate': { angle: RADIANS },
    'CanvasPath.arc': each('', `startAngle ${END_OF_ARC}`, RADIANS),
    'CanvasPath.ellipse': each('', `rotation startAngle ${END_OF_ARC}`, RADIANS),
    'CanvasFillStrokeStyles.createConicGradient': { startAngle: RADIANS },
    ...each('', 'DOMMatrixReadOnly.rotate DOMMatrix.rotateSelf', each('rot', 'X Y Z', DEGREES)),
    ...each('', 'DOMMatrixReadOnly.rotateAxisAngle DOMMatrix.rotateAxisAngleSelf SVGTransform.setRotate', {
      angle: DEGREES,
    }),
  }),
  ...inLib(THROWS, {
    'new ImageData': { sw: POSITIVE_COUNT, sh: POSITIVE_COUNT, data: '@Size(min=4, multiple=4)' },
  }),
  ...inLib(RANGE_ERROR, { 'CanvasPath.roundRect': { radii: `@Size(min=1, max=4) ${NOT_NEGATIVE}` } }),
  ...inLib(TYPE_ERROR, { 'new OffscreenCanvas': { width: NOT_NEGATIVE, height: NOT_NEGATIVE } }),
  ...inLib(NOT_SUPPORTED_ERROR, { 'HTMLCanvasElement.captureStream': { frameRequestRate: NOT_NEGATIVE } }),
  ...inLib(THROWS, each('ImageBitmapOptions.', 'resizeWidth resizeHeight', '@FloatRange(from=1)')),
  ...inLib(
    'it returns a new matrix and leaves this one unchanged',
    each(
      'DOMMatrixReadOnly.',
      `flipX flipY inverse multiply rotate rotateAxisAngle rotateFromVector scale scale3d skewX skewY translate`,
      CHECK_RESULT,
    ),
  ),
  // Not `getImageData` or `toDataURL`, which are called to see whether the canvas is tainted.
  ...inLib(ONLY_RETURNS, {
    ...each('', 'DOMMatrixReadOnly.transformPoint DOMPointReadOnly.matrixTransform', CHECK_RESULT),
    ...each('CanvasFillStrokeStyles.', 'createLinearGradient createRadialGradient createConicGradient', CHECK_RESULT),
    ...each('CanvasDrawPath.', 'isPointInPath isPointInStroke', CHECK_RESULT),
    ...each('', 'CanvasTransform.getTransform CanvasPathDrawingStyles.getLineDash', CHECK_RESULT),
  }),
];
