import { argumentsWith, forEach, truncating } from '../../catalog/proof/probe.js';
import { samples } from './webgl-samples.js';
import { bindFramebuffer, createScene, valuesOfConstants } from './webgl-scene.js';

const GL = 'WebGL2RenderingContext.';

let current;

/** Contexts of both versions, which last while one place is probed. */
function scenesFor(place) {
  if (current?.place === place) return current.scenes;
  for (const { gl } of current?.scenes ?? []) gl.getExtension('WEBGL_lose_context').loseContext();
  current = { place, scenes: [createScene(2), createScene(1)] };
  return current.scenes;
}

let constants;

/** The numbered names that lie past this machine's limits, as `[first, last]` values. */
function beyondLimits(gl, id) {
  const past = (first, limit, count) => [gl[first] + gl.getParameter(gl[limit]), gl[first] + count - 1];
  return id.endsWith('activeTexture')
    ? [past('TEXTURE0', 'MAX_COMBINED_TEXTURE_IMAGE_UNITS', 256)]
    : [past('COLOR_ATTACHMENT0', 'MAX_COLOR_ATTACHMENTS', 16), past('DRAW_BUFFER0', 'MAX_DRAW_BUFFERS', 16)];
}

/** The value of every constant that this browser has and can use, so that a typedef is tried against all of them. */
export function constantsFor(id) {
  const scenes = current?.scenes ?? scenesFor('constants');
  constants ??= [...new Set(scenes.flatMap(valuesOfConstants))].filter(value => value >= 0 && value <= 0xffff);
  const unusable = beyondLimits(scenes[0].gl, id);
  return constants.filter(value => !unusable.some(([first, last]) => value >= first && value <= last));
}

function ownerOf({ gl, extensions }, name) {
  return [gl, ...extensions].find(owner => name in owner);
}

/**
 * INVALID_OPERATION is no refusal: it means that the value is known, and does not suit the other arguments or what is
 * bound. The exceptions are a compressed format, which no call for plain pixels ever takes,
 * `framebufferTexture2D`, whose samples cover both kinds of texture, and a claim about a pair of formats.
 */
function refusalOf(scene, name, args, value, isPair) {
  const { gl } = scene;
  ownerOf(scene, name)[name](...args);
  const error = gl.getError();
  if (name === 'beginQuery' && error === gl.NO_ERROR) gl.endQuery(args[0]);
  const isException =
    name === 'framebufferTexture2D' || isPair || (name.startsWith('texImage') && scene.compressed.includes(value));
  return ['INVALID_ENUM', 'INVALID_VALUE', ...(isException ? ['INVALID_OPERATION'] : [])].find(
    known => gl[known] === error,
  );
}

/** A value is refused if both versions refuse it with every sample. */
function probeOf(name, version) {
  const probe = (value, place) => {
    const scenes = scenesFor(`${version} ${name} ${place.key}`).filter(
      scene => ownerOf(scene, name) && (scene.version === version || place.kind !== 'size'),
    );
    const refusals = scenes.flatMap(scene =>
      [samples[name]]
        .flat()
        .map(sample =>
          refusalOf(scene, name, argumentsWith(sample(scene), value, place), value, 'internalformat' in place.given),
        ),
    );
    if (refusals.every(Boolean)) throw Object.assign(new Error(refusals.join(', ')), { name: refusals[0] });
  };
  return name === 'lineWidth' ? probe : truncating(probe);
}

function clamping(name, sample, parameter) {
  return (value, place) => {
    const [{ gl }] = scenesFor(name);
    gl[name](...argumentsWith(sample, value, place));
    const kept = gl.getParameter(gl[parameter]);
    return kept[Object.keys(sample).indexOf(place.key)] ?? kept;
  };
}

const METHODS = Object.keys(samples).join(' ');

/** The catalog has one list of formats and one of types for all these calls, and each call takes a part of it. */
function withSharedLists(name, probe) {
  const isShared = /^(tex(Sub)?Image|copyTexImage|texStorage|readPixels|renderbufferStorage)/.test(name);
  return Object.assign(probe, { takesPartOf: isShared ? ['internalformat', 'format', 'type'] : [] });
}

export const limits = {
  ...forEach(GL, METHODS, name => withSharedLists(name, probeOf(name, 2))),
  ...forEach('WebGLRenderingContext.', METHODS, name => withSharedLists(name, probeOf(name, 1))),
  ...forEach('ANGLE_instanced_arrays.', 'drawArraysInstancedANGLE drawElementsInstancedANGLE', name =>
    probeOf(name, 1),
  ),
  [`${GL}clearDepth`]: clamping('clearDepth', { depth: 0 }, 'DEPTH_CLEAR_VALUE'),
  [`${GL}depthRange`]: clamping('depthRange', { zNear: -1, zFar: 2 }, 'DEPTH_RANGE'),
  [`${GL}sampleCoverage`]: clamping('sampleCoverage', { value: 0, invert: false }, 'SAMPLE_COVERAGE_VALUE'),
};

function errors() {
  const [{ gl }] = scenesFor('getError');
  const mistakes = [() => gl.flush(), () => gl.enable(0), () => gl.lineWidth(0), () => gl.endTransformFeedback()];
  return mistakes.map(mistake => (mistake(), gl.getError()));
}

function statuses() {
  const [{ gl }] = scenesFor('checkFramebufferStatus');
  const complete = gl.checkFramebufferStatus(gl.FRAMEBUFFER);
  bindFramebuffer(gl);
  return [complete, gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.checkFramebufferStatus(gl.TEXTURE_2D)];
}

export const readings = { [`${GL}getError`]: errors, [`${GL}checkFramebufferStatus`]: statuses };
