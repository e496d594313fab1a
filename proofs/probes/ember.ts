import path from 'node:path';
import { forEach } from '../support/prove.js';

// The package's exports are meant for Ember's build tools, but these built modules run as they are.
const MODULES = path.join(import.meta.dirname, '../node_modules/ember-source/dist/prod/packages/@ember');

async function loadEmber() {
  const load = async name => (await import(path.join(MODULES, name))).default;
  // The renderer sets up the run loop, which `destroy` needs.
  await load('-internals/glimmer/index.js');
  return {
    Object: await load('object/index.js'),
    Mixin: await load('object/mixin.js'),
    Component: await load('component/index.js'),
  };
}

export const ember = {
  versions: { 'ember-source': loadEmber, '@types/ember__object': loadEmber },
  fileName: 'example.js',
  example: name => `
    ${name === 'ember-source' ? '/// <reference types="ember-source/types" />' : ''}
    import Component from '@ember/component'; import EmberObject from '@ember/object';
    import Mixin from '@ember/object/mixin'; import Service from '@ember/service';
    const Base = Service.extend({}, { «init»() {}, willDestroy() {} });
    Base.extend({ init() { this._super(...arguments); }, «destroy»() {}, willDestroy() {} });
    class Clock extends Base { «init»() {} }
    Mixin.create({ «init»() {} }); Mixin.create({ init() { this._super(...arguments); } });
    EmberObject.extend({ init() {} }); class Plain extends EmberObject { init() {} }
    EmberObject.extend(Mixin.create({}), { «init»() {}, «destroy»() {} });
    const Resizing = Mixin.create({ didInsertElement() { this.listen(); }, willDestroy() { this.stop(); } });
    Component.extend(Resizing, { «didInsertElement»() {}, didRender() {}, «willDestroy»() {} });`,
  probes(Ember) {
    const Base = Ember.Object.extend(
      Ember.Mixin.create({
        init() {
          this._super();
          this.isReady = true;
        },
      }),
    );
    const hook = (Class, name) => [
      Class.extend(
        Ember.Mixin.create({
          [name]() {
            this.hasRun = true;
          },
        }),
      ),
      Subclass => {
        const instance = Object.create(Subclass.proto());
        instance[name]();
        return instance.hasRun;
      },
    ];
    return {
      supers: {
        'CoreObject.willDestroy': hook(Ember.Object, 'willDestroy'),
        ...forEach('default.', 'didInsertElement willDestroyElement didReceiveAttrs didUpdateAttrs didRender', name =>
          hook(Ember.Component, name),
        ),
        'CoreObject.init': [Base, Subclass => Subclass.create().isReady],
        'CoreObject.destroy': [Base, Subclass => Subclass.create().destroy().isDestroying],
      },
    };
  },
};
