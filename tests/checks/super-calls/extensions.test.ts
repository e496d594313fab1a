import { expect, it } from 'vitest';
import { applySuggestions } from '../../edits/suggested.js';
import { expectReports } from '../../support/marked.js';

const LIBRARIES = {
  'classes.d.ts': `
    export class View {
      static extend(properties: any, classProperties?: any): any;
      /** @CallSuper */ remove(): this;
      render(): this;
    }
    declare class Core {
      static extend<Class>(this: Class, ...mixins: object[]): Class;
      _super(...args: any[]): any;
      /** @CallSuper */ init(): void;
    }
    export class Service extends Core { init(): void }
    export const tools: { extend(...objects: object[]): View };`,
};
const IMPORT = "import { Service, tools, View } from './classes.js';";
const check = (files, options = {}) =>
  expectReports({ ...LIBRARIES, ...files }, { rules: { 'call-super': ['error', options] } });

it('finds an override in each way that an object writes a method', () => {
  const messages = check({
    'main.js': `${IMPORT}
      View.extend({ «remove»() {}, render() {} });
      Service.extend({ «init»: function () {} });
      View.extend({ «'remove'»: () => {} }); View.extend(({ async «remove»() {} }));
      Service.extend({}, { «init»() {} });
      View.extend({}, { remove() {} }); View.extend({ remove: null, other: { remove() {} } });
      tools.extend({ remove() {} }); unknown.extend({ remove() {} });`,
  });
  expect(messages.slice(0, 2).map(({ message }) => message)).toEqual([
    'Expected this override to call View.prototype.remove, but it never does.',
    'Expected this override to call this._super, but it never does.',
  ]);
});

it('follows bases that have no type, across files', () => {
  check({
    'base.js': `${IMPORT} export default View.extend({ /** @CallSuper */ close() {} });`,
    'old.cjs': "module.exports = require('./classes.js').View.extend({});",
    'user.cjs': "const Old = require('./old.cjs'); Old.extend({ «remove»() {} });",
    'main.js': `${IMPORT} import Base from './base.js';
      const app = { List: Base.extend({}) };
      app.List.extend({ «remove»() {}, «close»() {} });
      Base.extend({}).extend({ «remove»() {} }, { remove() {} });
      class Modern extends Base { «remove»() {} close() { super.close(); } static remove() {} }
      const Closing = Mixin.create({ /** @CallSuper */ close() {} }); Service.extend(Closing, { «close»() {} });
      let Either = Base; Either = unknown; Either.extend({ remove() {} });
      const Loop = Loop.extend({ remove() {} });`,
    'typed.ts': `${IMPORT} const Alias = Service; Alias.extend({ «init»() {} } as object);`,
  });
});

it('accepts each way to make the call', () => {
  const services = [
    'this._super(...arguments);',
    'return this._super.apply(this, arguments);',
    'const self = this; self._super();',
    'const next = this._super.bind(this); setTimeout(next);',
    'const { _super } = this; _super.call(this);',
    "throw new Error('abstract');",
  ];
  const views = [
    'View.prototype.remove.apply(this, arguments);',
    'Base.prototype.remove.call(this);',
    'Base.__super__.remove.call(this);',
    'this.constructor.__super__.remove.apply(this);',
    'this.finish();',
  ];
  check({
    'main.js': `${IMPORT} const Base = View.extend({});
      ${services.map(body => `Service.extend({ init() { ${body} } });`).join('\n')}
      ${views.map(body => `Base.extend({ remove() { ${body} }, finish: function () { View.prototype.remove.call(this); } });`).join('\n')}
      Service.extend({ «init»() { this.other(); this._super; }, other() { this._super(); } });
      Base.extend({ «remove»() { Base.prototype.render.call(this); View.prototype.remove.call(other); } });`,
  });
});

it('asks for the call on every path', () => {
  check(
    {
      'main.js': `${IMPORT}
        Service.extend({ «init»: function (a) { if (a) this._super(); } });
        Service.extend({ init() { if (this._super) this._super(); } });`,
    },
    { everyPath: true },
  );
});

it('suggests the call that the library uses', () => {
  const file = (init, remove) => `${IMPORT}
    Service.extend({ init() {${init} this.a = 1; } });
    View.extend({ remove: function () {${remove} this.a = 1; } });
    View.extend({}).extend({ remove() {} }); View.extend({ remove: () => {} });`;
  expect(applySuggestions('call-super', { ...LIBRARIES, 'main.js': file('', '') })).toBe(
    file(' this._super(...arguments);', ' View.prototype.remove.apply(this, arguments);'),
  );
});
