import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(
  `
  const LOW = 1, HIGH = 2;
  /**
   * @typedef {number} Digit
   * @IntRange(0, 9)
   */
  /** @param {Digit} n */
  function digit(n) {}
`,
  { file: 'main.js' },
);

describe('JSDoc', () => {
  it('reads a tag on each form of @param', () => {
    check(`
      /**
       * @param {number} a @IntRange(0, 9)
       * @param b - The second. @IntRange(0, 9)
       * @arg {number} [c=1] @IntRange(0, 9)
       * @param {number=} free
       * @param {...number} rest @IntDef(LOW, HIGH)
       */
      function set(a, b, c, free, ...rest) {}
      set(«10», «10», «10», 10, LOW, «10»);
      /** @param {number} n @IntRange(0, 9) */
      const arrow = n => n;
      const inline = (/** @IntRange(0, 9) */ n, free) => n;
      const api = { /** @param {number} n @IntRange(0, 9) */ set(n) {} };
      arrow(«10»); inline(«10», 10); api.set(«10»);
    `);
  });

  it('reads a tag on a property of a parameter', () => {
    check(`
      /**
       * @param {object} options
       * @param {number} [options.free]
       * @param {number} options.n @IntRange(0, 9)
       */
      function set(options) {}
      /**
       * @param {object} options
       * @param {number} [options.n] @IntRange(0, 9)
       */
      function destructured({ n = «10» }) {}
      set({ n: «10», free: 10 });
      destructured({ n: «10» });
    `);
  });

  it('applies a @typedef wherever it is written', () => {
    check(`
      /** @typedef {Digit} Alias */
      /** @type {Alias} */
      let a = «10»;
      /** @type {Digit[]} */
      const b = [«10»];
      /** @type {Array.<?Digit>} */
      const c = [null, «10»];
      /** @type {{ n: Digit }} */
      const d = { n: «10» };
      /** @returns {Promise<Digit>} */
      async function load() { return «10»; }
      /** @param {Digit=} n @param {...Digit} more */
      function many(n, ...more) {}
      /** @type {(n: Digit) => Digit} */
      const typed = n => «10»;
      a = «11»; many(«10», «10»); typed(«10»);
      digit(/** @type {Digit} */ (10)); digit(/** @type {any} */ (10)); digit(/** @type {*} */ (10));
      digit(/** @type {const} */ («10»));
      const checked = /** @satisfies {{ n: Digit }} */ ({ n: «10» });
    `);
  });

  it('gives each @typedef of a comment its own tag', () => {
    check(`
      /**
       * @typedef {number} Speed @IntDef(LOW, HIGH)
       * @typedef {number} Free
       * @typedef {string} Pin
       * @Size(4)
       */
      /** @IntRange(0, 9) @typedef {number} Before */

      /** @type {[Speed, Free, Pin, Before]} */
      const all = [«7», 7, «'1'», «10»];
      /** @typedef {number} Small @IntRange(0, 9) */
      function unrelated() { return 10; }
      /**
       * @typedef {number} Tiny
       * @IntRange(0, 1)
       */
      let alsoUnrelated = 10;
    `);
  });

  it('reads @property and @callback', () => {
    check(`
      /**
       * @typedef {object} Box
       * @property {Digit} n
       * @property {number} [free]
       * @prop {string} [pin] - Four digits. @Size(4)
       */
      /**
       * @callback Step
       * @param {Digit} n
       * @param {number} free
       * @returns {number} @IntDef(LOW, HIGH)
       */
      /** @type {Box} */
      const box = { n: «10», pin: «'1'», free: 10 };
      box.n = «10»;
      /** @type {Step} */
      const step = () => «7»;
      step(«10», 10);
    `);
  });

  it('reads a tag in parentheses on any line of a type', () => {
    check(`
      /**
       * @typedef {object} Box
       * @property {number} n (@IntRange(0, 9))
       * @property {string} pin (@Size(4)) Four digits.
       * @property {number} free
       */
      /**
       * @callback Step
       * @param {number} n (@IntRange(0, 9))
       * @param {number} free
       * @returns {number} (@IntDef(LOW, HIGH))
       */
      /** @type {Box} */
      const box = { n: «10», pin: «'1'», free: 10 };
      /** @type {Step} */
      const step = () => «7»;
      step(«10», 10);
    `);
  });

  it('reports a tag after which the compiler drops the rest of a type', () => {
    check(`
      /**
       * @typedef {object} Box
       * @property {number} n «@IntRange(0, 9)»
       * @property {number} dropped
       */
      /** @type {Box} */
      const box = { n: «10» };
    `);
  });

  it('reads overloads and enums', () => {
    check(`
      /**
       * @overload
       * @param {number} n @IntRange(0, 9)
       * @returns {void}
       */
      /**
       * @overload
       * @param {number} n
       * @param {string} unit
       * @returns {void}
       */
      /** @param {number} n @param {string} [unit] */
      function set(n, unit) {}
      set(«10»); set(10, 'px');
      const Frozen = Object.freeze({ A: 1, B: 2 }), Constant = /** @type {const} */ ({ A: 1, B: 2 });
      /** @enum {number} */
      const Closure = { A: 1, B: 2 };
      function pick(/** @IntDef(Frozen) */ a, /** @IntDef(Constant) */ b, /** @IntDef(Closure) */ c) {}
      pick(Frozen.A, Constant.A, Closure.A); pick(«Constant.A», «3», «3»);
    `);
  });
});

describe('classes and prototypes', () => {
  it('reads a tag on a field that a constructor assigns', () => {
    check(`
      class Dial {
        /** @IntRange(0, 9) */
        declared = «10»;
        /** @param {number} n @IntRange(0, 9) */
        constructor(n) {
          /** @IntRange(0, 9) */
          this.tagged = «10»;
          /** @type {Digit} */
          this.typed = «10»;
          this.inferred = n;
          this.sentinel = -1;
        }
        turn() { this.tagged = «11»; this.typed = «11»; this.inferred = 100; }
        show() { digit(this.sentinel); }
      }
      new Dial(«10»).declared = «10»;
    `);
  });

  it('reads constructor functions', () => {
    check(`
      /** @constructor @param {number} n @IntRange(0, 9) */
      function Dial(n) { this.n = n; }
      /** @param {number} n @IntRange(0, 9) */
      Dial.prototype.turn = function (n) {};
      /** @IntRange(0, 9) */
      Dial.prototype.read = function () { return «10»; };
      Dial.count = -1;
      Dial.count += 1;
      new Dial(«10»).turn(«10»);
      digit(Dial.count);
    `);
  });
});

describe('modules', () => {
  it('imports typedefs and markers', () => {
    check({
      'speed.js': `
        export const LOW = 1, HIGH = 2;
        /** @typedef {number} Speed @IntDef(LOW, HIGH) */`,
      'main.js': `
        /** @import { Speed } from './speed.js' */
        /** @import { IntRange } from 'eslint-plugin-enum-discipline/types' */
        import { LOW } from './speed.js';
        /** @typedef {import('./speed.js').Speed} Renamed */
        /** @type {Speed[]} */
        const a = [LOW, «7»];
        /** @type {Renamed[]} */
        const b = [LOW, «7»];
        /** @type {IntRange<0, 9>} */
        const c = «10»;
        /** @type {import('eslint-plugin-enum-discipline/types').IntDef<[typeof LOW]>[]} */
        const d = [LOW, «7»];`,
    });
  });

  it('follows CommonJS exports', () => {
    check(
      {
        'object.cjs': `
          const LOW = 1, HIGH = 2, OTHER = 1;
          /** @param {number} speed @IntDef(LOW, HIGH) */
          function run(speed) {}
          module.exports = { LOW, FAST: HIGH, OTHER, run };`,
        'named.cjs': `
          const LEFT = 1;
          exports.LEFT = LEFT;
          exports.RIGHT = 2;
          exports.count = -1;
          exports.start = () => { exports.count = 1; };
          /** @param {number} side @IntDef(LEFT, exports.RIGHT) */
          exports.turn = function (side) {};
          /** @param {number} n @IntRange(0, 9) */
          module.exports.digit = n => {};`,
        'main.cjs': `
          const { LOW, FAST: QUICK, OTHER, run } = require('./object.cjs');
          const object = require('./object.cjs'), named = require('./named.cjs');
          run(LOW); run(QUICK); object.run(object.LOW); run(require('./object.cjs').FAST); run(«7»);
          run(«OTHER»);
          named.turn(named.LEFT); named.turn(named.RIGHT); named.turn(«7»); named.turn(«LOW»);
          named.digit(«10»); named.digit(named.count);`,
      },
      { compilerOptions: { module: 'nodenext', moduleDetection: 'auto' } },
    );
  });
});

describe('JSX in JavaScript', () => {
  it('checks props that JSDoc describes', () => {
    check({
      'main.jsx': `
        /** @typedef {number} Digit @IntRange(0, 9) */
        /** @param {{ n: Digit, free?: number }} props */
        function Typed(props) { return null; }
        /**
         * @param {object} props
         * @param {number} [props.free]
         * @param {number} props.n @IntRange(0, 9)
         */
        const Dotted = ({ n, free }) => null;
        <Typed n={«10»} free={10} />;
        <Dotted n={«10»} free={10} />;`,
    });
  });
});
