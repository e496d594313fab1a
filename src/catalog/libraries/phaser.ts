import type { CatalogEntry } from '../entry.js';
import { each } from '../tables.js';
import { results, superCalls, units } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...superCalls('phaser', {
    'GameObjects.Sprite.preUpdate': 'its animations never advance',
    'GameObjects.GameObject.destroy': 'the object stays in its scene',
    'GameObjects.Container.preDestroy': 'its children are never destroyed',
    'GameObjects.Group.destroy': 'the group keeps its children',
  }),
  ...results('phaser', { Math: 'Clamp Wrap Linear DegToRad RadToDeg' }),
  ...units('phaser', {
    'Cameras.Scene2D.BaseCamera.setRotation': { 0: '@Radians' },
    'Cameras.Scene2D.BaseCamera.setAngle': { 0: '@Degrees' },
    'GameObjects.Components.Transform.rotation': '@Radians',
    'GameObjects.Components.Transform.angle': '@Degrees',
    'GameObjects.Components.Transform.setRotation': { 0: '@Radians' },
    'GameObjects.Components.Transform.setAngle': { 0: '@Degrees' },
    'Physics.Arcade.ArcadePhysics.velocityFromRotation': { 0: '@Radians' },
    'Physics.Arcade.ArcadePhysics.velocityFromAngle': { 0: '@Degrees' },
    ...each('Math.', 'Angle.Between Angle.BetweenPoints Vector2.angle DegToRad', '@Radians'),
    'Math.RadToDeg': '@Degrees',
    ...each('Math.Vector2.', 'rotate setAngle', { 0: '@Radians' }),
  }),
  ...units('phaser', {
    'Math.DegToRad': { 0: '@Degrees' },
    'Math.RadToDeg': { 0: '@Radians' },
  }),
];
