import {
  IGNORED,
  INDEX_SIZE_ERROR,
  INVALID_STATE_ERROR,
  NOT_SUPPORTED_ERROR,
  ONLY_RETURNS,
  RANGE_ERROR,
  THROWS,
  TYPE_ERROR,
} from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, NOT_NEGATIVE, POSITIVE, POSITIVE_COUNT, RATIO } from '../tags.js';

// Members are named on the mixins, which the offscreen context and Path2D share.
export const entries: readonly AnnotationEntry[] = [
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
  ...inLib(THROWS, {
    'new ImageData': { sw: POSITIVE_COUNT, sh: POSITIVE_COUNT, data: '@Size(min=4, multiple=4)' },
  }),
  ...inLib(RANGE_ERROR, { 'CanvasPath.roundRect': { radii: `@Size(min=1, max=4) ${NOT_NEGATIVE}` } }),
  ...inLib(TYPE_ERROR, { 'new OffscreenCanvas': { width: NOT_NEGATIVE, height: NOT_NEGATIVE } }),
  ...inLib(NOT_SUPPORTED_ERROR, { 'HTMLCanvasElement.captureStream': { frameRequestRate: NOT_NEGATIVE } }),
  ...inLib(INVALID_STATE_ERROR, each('ImageBitmapOptions.', 'resizeWidth resizeHeight', '@FloatRange(from=1)')),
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
