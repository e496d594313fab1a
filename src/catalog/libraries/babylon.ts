import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { RADIANS } from '../tags.js';
import { results, units } from './members.js';

// Unlike in three.js, the arithmetic returns a new value. `normalize` and `Matrix.invert` work in place.
export const entries: readonly CatalogEntry[] = [
  ...results(
    '@babylonjs/core',
    {
      'Vector2 Vector3 Vector4': 'add subtract multiply multiplyByFloats divide negate scale floor fract clone',
      Vector3: 'subtractFromFloats applyRotationQuaternion cross normalizeToNew',
      Quaternion: 'add subtract multiply scale conjugate invert normalizeToNew toEulerAngles clone',
      Matrix: 'add multiply scale transpose clone',
      'Color3 Color4': 'add subtract multiply scale toLinearSpace toGammaSpace clone',
    },
    'it returns a new value and leaves this one unchanged',
  ),
  ...units('@babylonjs/core', {
    ...each('Matrix.Rotation', 'X Y Z', { 0: RADIANS }),
    ...each('', 'Quaternion.RotationAxis TransformNode.rotate', { 1: RADIANS }),
    'Quaternion.FromEulerAngles': each('', '0 1 2', RADIANS),
  }),
];
