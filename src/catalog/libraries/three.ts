import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { results, superCalls, units } from './members.js';

const XYZ = { 0: '@Radians', 1: '@Radians', 2: '@Radians' };

// The arithmetic of vectors and matrices works in place. Helpers and controls replace `Object3D.dispose`, which older
// versions lack.
export const entries: readonly CatalogEntry[] = [
  ...superCalls('three', {
    'Object3D.copy': 'a clone loses its position and children',
    'BufferGeometry.copy': 'a clone loses its attributes',
    'Material.copy': "a clone loses the material's settings",
    'Texture.copy': 'a clone loses its image',
  }),
  ...superCalls(
    'three',
    {
      'BufferGeometry.dispose': 'the renderer never frees its buffers',
      'Material.dispose': 'the renderer never frees its program',
      'Texture.dispose': 'the renderer never frees it',
      'WebGLRenderTarget.dispose': 'the renderer never frees it',
    },
    { orCalls: 'dispatchEvent' },
  ),
  ...results('three', {
    'Vector2 Vector3 Vector4 Quaternion Euler Matrix3 Matrix4 Color Box3 Object3D Material BufferGeometry': 'clone',
    BufferGeometry: 'toNonIndexed',
    MathUtils: 'clamp lerp mapLinear degToRad radToDeg',
  }),
  ...units('three', {
    ...each('Euler.', 'x y z', '@Radians'),
    'new Euler': XYZ,
    'Euler.set': XYZ,
    ...each('Object3D.rotate', 'X Y Z', { 0: '@Radians' }),
    ...each('BufferGeometry.rotate', 'X Y Z', { 0: '@Radians' }),
    ...each('Matrix4.makeRotation', 'X Y Z', { 0: '@Radians' }),
    radToDeg: { 0: '@Radians' },
    ...each('Object3D.', 'rotateOnAxis rotateOnWorldAxis', { 1: '@Radians' }),
    ...each('', 'Quaternion.setFromAxisAngle Vector3.applyAxisAngle', { 1: '@Radians' }),
    'Matrix4.makeRotationAxis': { 1: '@Radians' },
    'Vector2.rotateAround': { 1: '@Radians' },
    'Texture.rotation': '@Radians',
    'SpotLight.angle': '@Radians',
    'new SpotLight': { 3: '@Radians' },
    degToRad: { 0: '@Degrees' },
    'new PerspectiveCamera': { 0: '@Degrees' },
  }),
  ...units('three', {
    ...each('', 'degToRad Vector3.angleTo', '@Radians'),
    ...each('', 'radToDeg PerspectiveCamera.fov', '@Degrees'),
  }),
];
