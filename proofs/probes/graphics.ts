import { forEach } from '../support/prove.js';

/** Whether an action makes an object send an event. */
function sends(target, event, action) {
  let isSent = false;
  (target.addEventListener ?? target.on).call(target, event, () => (isSent = true));
  action(target);
  return isSent;
}

const turnOf = ({ a, b }) => Math.atan2(b, a);

export const phaser = {
  versions: { phaser: () => import('phaser'), 'phaser-3': () => import('phaser-3') },
  example: () => `
    import Phaser from 'phaser';
    class Hero extends Phaser.Physics.Arcade.Sprite {
      «preUpdate»() { this.rotation = «90»; this.angle = 90; this.setAngle(«Phaser.Math.Angle.Between(0, 0, 1, 1)»); }
      «destroy»() {}
      update() {}
    }`,
  async probes({ default: Phaser }) {
    const { GameObjects, Math: Maths } = Phaser;
    const config = { type: Phaser.HEADLESS, banner: false, audio: { noAudio: true }, physics: { default: 'arcade' } };
    const scene = await new Promise(
      resolve =>
        new Phaser.Game({
          ...config,
          scene: {
            create() {
              resolve(this);
            },
          },
        }),
    );
    scene.anims.create({ key: 'walk', frames: [{ key: '__DEFAULT' }, { key: '__WHITE' }], frameRate: 10 });
    const turned = change => {
      const image = scene.add.image(0, 0);
      change(image);
      return turnOf(image.getLocalTransformMatrix());
    };
    const direction = ({ x, y }) => Math.atan2(y, x);
    const transform = 'GameObjects.Components.Transform.';
    return {
      receivers: { Math: [Maths] },
      args: [[1, 2, 3]],
      supers: {
        'GameObjects.Container.preDestroy': [
          GameObjects.Container,
          (Container, child = scene.add.image(0, 0)) =>
            sends(child, 'destroy', () => new Container(scene, 0, 0, [child]).destroy()),
        ],
        'GameObjects.Sprite.preUpdate': [
          GameObjects.Sprite,
          Sprite => sends(new Sprite(scene, 0, 0).play('walk'), 'animationupdate', sprite => sprite.preUpdate(0, 150)),
        ],
        'GameObjects.GameObject.destroy': [
          GameObjects.Image,
          Image => {
            const image = scene.add.existing(new Image(scene, 0, 0));
            image.destroy();
            return !scene.children.exists(image);
          },
        ],
        'GameObjects.Group.destroy': [
          GameObjects.Group,
          Group => {
            const group = new Group(scene, [scene.add.image(0, 0)]);
            group.destroy();
            return !group.children?.size;
          },
        ],
      },
      units: {
        ...forEach(transform, 'rotation angle', name => () => [1, turned(image => (image[name] = 1))]),
        ...forEach(transform, 'setRotation setAngle', name => () => [1, turned(image => image[name](1))]),
        ...forEach('Physics.Arcade.ArcadePhysics.', 'velocityFromRotation velocityFromAngle', name => () => [
          1,
          direction(scene.physics[name](1)),
        ]),
        ...forEach('Math.Vector2.', 'rotate setAngle', name => () => [1, direction(new Maths.Vector2(1, 0)[name](1))]),
        ...forEach('Cameras.Scene2D.BaseCamera.', 'setRotation setAngle', name => () => {
          scene.cameras.main[name](1).preRender();
          return [1, turnOf(scene.cameras.main.matrix)];
        }),
        'Math.Vector2.angle': () => [new Maths.Vector2(0, 1).angle(), Math.PI / 2],
        'Math.Angle.Between': () => [Maths.Angle.Between(0, 0, 0, 1), Math.PI / 2],
        'Math.Angle.BetweenPoints': () => [Maths.Angle.BetweenPoints({ x: 0, y: 0 }, { x: 0, y: 1 }), Math.PI / 2],
        'Math.DegToRad': key => (key ? [90, Maths.DegToRad(90)] : [Maths.DegToRad(180), Math.PI]),
        'Math.RadToDeg': key => (key ? [1, (Maths.RadToDeg(1) * Math.PI) / 180] : [Maths.RadToDeg(1), 1]),
      },
      close: () => scene.game.destroy(true),
    };
  },
};

export const pixi = {
  versions: { 'pixi.js': () => import('pixi.js'), 'pixi.js-7': () => import('pixi.js-7') },
  example: () => `
    import { Sprite } from 'pixi.js';
    class Hero extends Sprite { «destroy»() { this.rotation = «90»; this.angle = 90; } }`,
  probes: ({ Container, Matrix, Texture }) => ({
    supers: {
      'Container.destroy': [
        Container,
        Child => {
          const stage = new Container();
          stage.addChild(new Child()).destroy();
          return stage.children.length === 0;
        },
      ],
      'Texture.destroy': [
        Texture,
        Subclass => {
          const texture = new Subclass(Texture.WHITE.source ? undefined : Texture.WHITE.baseTexture);
          texture.destroy();
          return texture.destroyed;
        },
      ],
    },
    units: {
      ...forEach('Container.', 'rotation angle', name => () => {
        const { x, y } = Object.assign(new Container(), { [name]: 1 }).toGlobal({ x: 1, y: 0 });
        return [1, Math.atan2(y, x)];
      }),
      ...forEach('ContainerOptions.', 'rotation angle', name => () => {
        const { x, y } = new Container({ [name]: 1 }).toGlobal({ x: 1, y: 0 });
        return [1, Math.atan2(y, x)];
      }),
      'Matrix.rotate': () => [1, turnOf(new Matrix().rotate(1))],
    },
  }),
};

export const three = {
  versions: { three: () => import('three') },
  example: () => `
    import * as THREE from 'three';
    class Ship extends THREE.Mesh { «copy»() { this.rotation.x = «90»; this.position.x = 90; this.rotateY(«45»); return this; } }
    class Paint extends THREE.ShaderMaterial { «dispose»() {} }
    const place = new THREE.Vector3(); place.add(place); «place.clone()»; «THREE.MathUtils.degToRad(90)»;
    new THREE.PerspectiveCamera(«THREE.MathUtils.degToRad(60)»);`,
  probes(THREE) {
    const { BufferGeometry, Euler, MathUtils, Matrix4, Object3D, Quaternion, Vector3 } = THREE;
    const axis = () => new Vector3(0, 0, 1);
    const turn = rotation => rotation.angleTo(new Quaternion());
    const turnOfEuler = euler => turn(new Quaternion().setFromEuler(euler));
    const fieldOfView = camera => 2 * Math.atan(1 / camera.projectionMatrix.elements[5]);
    const halfConeOf = light => (light.shadow.updateMatrices(light), fieldOfView(light.shadow.camera) / 2);
    const geometryTurn = name => {
      const start = name === 'rotateX' ? new Vector3(0, 1, 0) : new Vector3(1, 0, 0);
      const points = new BufferGeometry().setFromPoints([start])[name](1).getAttribute('position');
      return new Vector3().fromBufferAttribute(points, 0).angleTo(start);
    };
    const byClass = (list, method, works) =>
      Object.fromEntries(list.split(' ').map(name => [`${name}.${method}`, [THREE[name], works]]));
    return {
      receivers: {
        ...forEach(
          '',
          'Vector2 Vector3 Vector4 Quaternion Euler Matrix3 Matrix4 Color Box3 Object3D Material',
          name => [new THREE[name]()],
        ),
        BufferGeometry: [new THREE.PlaneGeometry()],
        MathUtils: [MathUtils],
      },
      args: [[], [1, 2, 3, 4, 5]],
      supers: {
        ...byClass(
          'Object3D BufferGeometry Material Texture',
          'copy',
          Subclass => Object.assign(new Subclass(), { name: 'a' }).clone().name === 'a',
        ),
        // The renderer frees what it holds when it hears this event.
        ...byClass('BufferGeometry Material Texture WebGLRenderTarget', 'dispose', Subclass =>
          sends(new Subclass(), 'dispose', target => target.dispose()),
        ),
      },
      units: {
        ...forEach('Euler.', 'x y z', name => () => [1, turnOfEuler(Object.assign(new Euler(), { [name]: 1 }))]),
        'new Euler': key => [1, turnOfEuler(new Euler(...[0, 0, 0].with(key, 1)))],
        'Euler.set': key => [1, turnOfEuler(new Euler().set(...[0, 0, 0].with(key, 1)))],
        ...forEach('Object3D.', 'rotateX rotateY rotateZ', name => () => [1, turn(new Object3D()[name](1).quaternion)]),
        ...forEach('Object3D.', 'rotateOnAxis rotateOnWorldAxis', name => () => [
          1,
          turn(new Object3D()[name](axis(), 1).quaternion),
        ]),
        ...forEach('BufferGeometry.', 'rotateX rotateY rotateZ', name => () => [1, geometryTurn(name)]),
        ...forEach('Matrix4.', 'makeRotationX makeRotationY makeRotationZ', name => () => [
          1,
          turn(new Quaternion().setFromRotationMatrix(new Matrix4()[name](1))),
        ]),
        'Quaternion.setFromAxisAngle': () => [1, turn(new Quaternion().setFromAxisAngle(axis(), 1))],
        'Vector3.applyAxisAngle': () => [1, Math.acos(new Vector3(1).applyAxisAngle(axis(), 1).x)],
        'Matrix4.makeRotationAxis': () => [
          1,
          turn(new Quaternion().setFromRotationMatrix(new Matrix4().makeRotationAxis(axis(), 1))),
        ],
        'Vector2.rotateAround': () => [1, Math.acos(new THREE.Vector2(1).rotateAround(new THREE.Vector2(), 1).x)],
        'Texture.rotation'() {
          const texture = Object.assign(new THREE.Texture(), { rotation: 1 });
          texture.updateMatrix();
          return [1, Math.acos(texture.matrix.elements[0])];
        },
        'SpotLight.angle': () => [1, halfConeOf(Object.assign(new THREE.SpotLight(), { angle: 1 }))],
        'new SpotLight': () => [1, halfConeOf(new THREE.SpotLight('white', 1, 0, 1))],
        'Vector3.angleTo': () => [new Vector3(1).angleTo(axis()), Math.PI / 2],
        degToRad: key => (key ? [90, MathUtils.degToRad(90)] : [MathUtils.degToRad(180), Math.PI]),
        radToDeg: key => (key ? [1, (MathUtils.radToDeg(1) * Math.PI) / 180] : [MathUtils.radToDeg(1), 1]),
        'new PerspectiveCamera': () => [40, fieldOfView(new THREE.PerspectiveCamera(40))],
        'PerspectiveCamera.fov': (_, camera = new THREE.PerspectiveCamera()) => [camera.fov, fieldOfView(camera)],
      },
    };
  },
};

export const babylon = {
  versions: {
    '@babylonjs/core': async () => ({
      ...(await import('@babylonjs/core/Maths/math.js')),
      ...(await import('@babylonjs/core/Meshes/transformNode.js')),
      ...(await import('@babylonjs/core/Engines/nullEngine.js')),
      ...(await import('@babylonjs/core/scene.js')),
    }),
    '@babylonjs/core-5': async () => ({
      ...(await import('@babylonjs/core-5/Maths/math.js')),
      ...(await import('@babylonjs/core-5/Meshes/transformNode.js')),
      ...(await import('@babylonjs/core-5/Engines/nullEngine.js')),
      ...(await import('@babylonjs/core-5/scene.js')),
    }),
  },
  example: () => `
    import { Vector3 } from '@babylonjs/core/Maths/math.vector'; import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
    (node: TransformNode, up = Vector3.Up()) => { «node.position.add(up)»; node.position.addInPlace(up).normalize(); node.rotate(up, «90»); };`,
  probes({ Color3, Color4, Matrix, NullEngine, Quaternion, Scene, TransformNode, Vector2, Vector3, Vector4 }) {
    const classes = { Vector2, Vector3, Vector4, Quaternion, Color3, Color4 };
    const receivers = {
      ...forEach('', Object.keys(classes).join(' '), name => [new classes[name](0.5, 1.5, 2.5, 3.5)]),
      Matrix: [Matrix.RotationX(1)],
    };
    const scene = new Scene(new NullEngine());
    const turn = ({ w }) => 2 * Math.acos(w);
    return {
      receivers,
      args: [[2, 2, 2, 2], ...Object.values(receivers)],
      show: value => String(value.asArray?.() ?? value),
      units: {
        ...forEach('Matrix.', 'RotationX RotationY RotationZ', name => () => [
          1,
          turn(Quaternion.FromRotationMatrix(Matrix[name](1))),
        ]),
        'Quaternion.RotationAxis': () => [1, turn(Quaternion.RotationAxis(Vector3.Up(), 1))],
        'Quaternion.FromEulerAngles': key => [1, turn(Quaternion.FromEulerAngles(...[0, 0, 0].with(key, 1)))],
        'TransformNode.rotate': () => [
          1,
          turn(new TransformNode('a', scene).rotate(Vector3.Up(), 1).rotationQuaternion),
        ],
      },
      close: () => scene.getEngine().dispose(),
    };
  },
};

export const matter = {
  versions: { 'matter-js': () => import('matter-js') },
  example: () => `
    import { Bodies, Body, Vector } from 'matter-js';
    const box = Bodies.rectangle(0, 0, 1, 1, { angle: «45» }); Body.setAngle(box, «90»); «Vector.mult(box.velocity, 2)»;`,
  probes({ default: { Bodies, Body, Vector } }) {
    const boxOf = options => Bodies.rectangle(0, 0, 2, 2, options);
    const edgeOf = ({ vertices: [first, second] }) => Math.atan2(second.y - first.y, second.x - first.x);
    return {
      receivers: { Vector: [Vector] },
      args: [[{ x: 3, y: 4 }, 2]],
      units: {
        ...forEach(
          'Body.',
          'setAngle rotate',
          name =>
            (_, box = boxOf()) => (Body[name](box, 1), [1, edgeOf(box)]),
        ),
        'Vector.rotate': () => [1, Math.acos(Vector.rotate({ x: 1, y: 0 }, 1).x)],
        'IBodyDefinition.angle': () => [1, edgeOf(boxOf({ angle: 1 }))],
        'Body.angle': (_, box = boxOf({ angle: 1 })) => [box.angle, edgeOf(box)],
      },
    };
  },
};
