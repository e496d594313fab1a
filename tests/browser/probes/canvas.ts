import {
  argumentsWith,
  calling,
  forEach,
  isNear,
  method,
  property,
  pureMethods,
  truncating,
  using,
} from '../../catalog/proof/probe.js';

const context = () => document.createElement('canvas').getContext('2d');

/** Enough detail for each JPEG quality to give other bytes. */
function picture(canvas) {
  const painter = canvas.getContext('2d');
  painter.fillStyle = 'orange';
  painter.fillText('A picture with some detail', 0, 20);
  return canvas;
}

const DEFAULT_QUALITY = 0.92;

function quality(encode) {
  return async value => (await encode(value)) !== (await encode(DEFAULT_QUALITY));
}

/** `encode` takes a type and a quality, and gives a text that starts as a data URL does. */
function encoding(encode) {
  const keepsQuality = quality(value => encode('image/jpeg', value));
  return async (value, { key }) =>
    key === 'type' ? !(await encode(value)).startsWith('data:image/png') : keepsQuality(value);
}

function drawsText(name) {
  return maxWidth => {
    const painter = context();
    // Magnified, so that text of the least width still covers some pixels.
    painter.scale(5000, 1);
    painter[name]('Text', 0, 20, maxWidth);
    return painter.getImageData(0, 0, 300, 150).data.some(Boolean);
  };
}

function lineDash(segment) {
  const painter = context();
  painter.setLineDash([segment, 1]);
  return painter.getLineDash().length > 0;
}

function imageData(value, { key }) {
  if (key === 'data') return void new ImageData(new Uint8ClampedArray(value), 1);
  return key === 'sw' ? new ImageData(value, 1).width : new ImageData(1, value).height;
}

export const limits = {
  'CanvasCompositing.globalAlpha': property(context, 'globalAlpha'),
  ...forEach('CanvasPathDrawingStyles.', 'lineWidth miterLimit', name => property(context, name)),
  'CanvasPathDrawingStyles.setLineDash': lineDash,
  'CanvasShadowStyles.shadowBlur': property(context, 'shadowBlur'),
  'HTMLCanvasElement.toDataURL': encoding((...args) => picture(document.createElement('canvas')).toDataURL(...args)),
  'HTMLCanvasElement.toBlob': encoding(async (...args) => {
    const blob = await new Promise(resolve => picture(document.createElement('canvas')).toBlob(resolve, ...args));
    return `data:${blob.type};${await blob.text()}`;
  }),
  'HTMLCanvasElement.getContext': name => document.createElement('canvas').getContext(name) !== null,
  'CanvasImageData.getImageData': method(context, 'getImageData', { sx: 0, sy: 0, sw: 1, sh: 1 }),
  'CanvasImageData.createImageData': method(context, 'createImageData', { sw: 1, sh: 1 }),
  'ImageEncodeOptions.quality': quality(async value =>
    (await picture(new OffscreenCanvas(300, 150)).convertToBlob({ type: 'image/jpeg', quality: value })).text(),
  ),
  ...forEach('CanvasText.', 'fillText strokeText', drawsText),
  'CanvasPath.arc': method(context, 'arc', { x: 0, y: 0, radius: 1, start: 0, end: 1 }),
  'CanvasPath.arcTo': method(context, 'arcTo', { x1: 0, y1: 0, x2: 1, y2: 1, radius: 1 }),
  'CanvasPath.ellipse': method(context, 'ellipse', {
    x: 0,
    y: 0,
    radiusX: 1,
    radiusY: 1,
    rotation: 0,
    start: 0,
    end: 1,
  }),
  'CanvasPath.roundRect': method(context, 'roundRect', { x: 0, y: 0, w: 9, h: 9, radii: [1] }),
  'CanvasFillStrokeStyles.createRadialGradient': calling({ r0: 1, r1: 2 }, (r0, r1) =>
    context().createRadialGradient(0, 0, r0, 0, 0, r1),
  ),
  'CanvasGradient.addColorStop': using(offset =>
    context().createLinearGradient(0, 0, 1, 1).addColorStop(offset, 'red'),
  ),
  'new ImageData': imageData,
  'new OffscreenCanvas': truncating(calling({ width: 1, height: 1 }, (...args) => new OffscreenCanvas(...args))),
  'HTMLCanvasElement.captureStream': using(rate => context().canvas.captureStream(rate)),
  ...forEach('ImageBitmapOptions.', 'resizeWidth resizeHeight', name =>
    using(value => createImageBitmap(new ImageData(2, 2), { [name]: value })),
  ),
};

const isHalfTurn = ({ m11, m22, m33 }) => isNear(m11 + m22 + m33, -1);

function svgTransform(angle) {
  const transform = document.createElementNS('http://www.w3.org/2000/svg', 'svg').createSVGTransform();
  transform.setRotate(angle, 0, 0);
  return isNear(transform.matrix.a, -1);
}

const rotating = name => (angle, place) =>
  isHalfTurn(new DOMMatrix()[name](...argumentsWith({ rotX: 0, rotY: 0, rotZ: 0 }, angle, place)));
const aboutAxis = name => angle => isHalfTurn(new DOMMatrix()[name](0, 0, 1, angle));

/** Whether a short arc around an angle passes the point that lies half a turn from the start. */
function passesHalfTurn(draw) {
  return (angle, { key }) => {
    const painter = context();
    const [rotation, middle] = key === 'rotation' ? [angle, 0] : [0, angle];
    draw(painter, rotation, middle - 0.1, middle + 0.1);
    return painter.isPointInStroke(-100, 0);
  };
}

export const units = {
  'CanvasTransform.rotate': angle => {
    const painter = context();
    painter.rotate(angle);
    return isHalfTurn(painter.getTransform());
  },
  'CanvasPath.arc': passesHalfTurn((painter, _, ...ends) => painter.arc(0, 0, 100, ...ends)),
  'CanvasPath.ellipse': passesHalfTurn((painter, ...angles) => painter.ellipse(0, 0, 100, 100, ...angles)),
  'CanvasFillStrokeStyles.createConicGradient': angle => {
    // The gradient is opaque only just past its start.
    const painter = context();
    painter.fillStyle = painter.createConicGradient(angle, 100, 100);
    painter.fillStyle.addColorStop(0, 'red');
    painter.fillStyle.addColorStop(0.05, 'transparent');
    painter.fillRect(0, 0, 300, 150);
    return painter.getImageData(0, 95, 1, 1).data[3] > 0;
  },
  'DOMMatrixReadOnly.rotate': rotating('rotate'),
  'DOMMatrix.rotateSelf': rotating('rotateSelf'),
  'DOMMatrixReadOnly.rotateAxisAngle': aboutAxis('rotateAxisAngle'),
  'DOMMatrix.rotateAxisAngleSelf': aboutAxis('rotateAxisAngleSelf'),
  'SVGTransform.setRotate': svgTransform,
};

const matrix = () => new DOMMatrix([2, 0, 0, 2, 1, 1]);

/** A context keeps its state in accessors, which a snapshot would not see. */
function describedContext() {
  const painter = context();
  painter.toJSON = () => [painter.fillStyle, painter.strokeStyle, painter.canvas.toDataURL()];
  return painter;
}

export const pure = {
  ...pureMethods(
    'DOMMatrixReadOnly.',
    'flipX flipY inverse rotate rotateAxisAngle rotateFromVector scale scale3d skewX skewY translate',
    () => [matrix(), 3, 4, 0, 5],
  ),
  ...pureMethods('DOMMatrixReadOnly.', 'multiply', () => [matrix(), matrix()]),
  ...pureMethods('DOMMatrixReadOnly.', 'transformPoint', () => [matrix(), new DOMPoint(1, 2)]),
  ...pureMethods('DOMPointReadOnly.', 'matrixTransform', () => [new DOMPoint(1, 2), matrix()]),
  ...pureMethods('CanvasFillStrokeStyles.', 'createLinearGradient createRadialGradient createConicGradient', () => [
    describedContext(),
    ...[0, 0, 1, 1, 1, 2],
  ]),
  ...pureMethods('CanvasDrawPath.', 'isPointInPath isPointInStroke', () => [describedContext(), 1, 1]),
  ...pureMethods('CanvasTransform.', 'getTransform', () => [describedContext()]),
  ...pureMethods('CanvasPathDrawingStyles.', 'getLineDash', () => [describedContext()]),
};
