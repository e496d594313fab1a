import { singly } from '../support/prove.js';

export const color = {
  versions: { color: () => import('color'), colord: () => import('colord') },
  example: name => `
    import ${name === 'color' ? 'make' : '{ colord as make }'} from '${name}';
    const tint = make('#f00'); «tint.alpha(0.5)»; «tint.darken(0.1)»;`,
  probes(module) {
    const make = module.colord ?? module.default;
    return {
      receivers: { ColorInstance: [make('#a35')], Colord: [make('#a35')] },
      args: [[], ...singly(0.5, make('#fff'))],
    };
  },
};

export const chalk = {
  versions: { chalk: () => import('chalk'), 'chalk-4': () => import('chalk-4') },
  example: () =>
    `import chalk from 'chalk'; «chalk.red('Failed')»; «chalk.bold.green('Done')»; String(chalk.red('a'));`,
  probes: ({ default: styles }) => ({
    receivers: { ChalkInstance: [styles], Chalk: [styles] },
    args: [['a']],
    effects: () => [styles.level, process.stdout.bytesWritten, process.stderr.bytesWritten],
  }),
};

export const validator = {
  versions: { validator: () => import('validator') },
  example: () => `
    import validator from 'validator'; import isEmail from 'validator/lib/isEmail';
    «validator.escape('<')»; «validator.isEmail('a')»; «isEmail('a')»;`,
  probes: ({ default: module }) => ({ receivers: { '': [module] }, args: [['a@example.com'], [' <1', '1']] }),
};

export const prosemirror = {
  versions: { 'prosemirror-model': () => import('prosemirror-model') },
  example: () => `
    import type { Fragment, Node } from 'prosemirror-model';
    (node: Node, content: Fragment) => { «content.addToEnd(node)»; «node.mark([])»; node.check(); };`,
  probes({ Fragment, Schema, Slice }) {
    const schema = new Schema({ nodes: { doc: { content: 'text*' }, text: {} }, marks: { bold: {} } });
    const [text, bold] = [schema.text('text'), schema.mark('bold')];
    return {
      receivers: { Node: [schema.node('doc', null, text)], Fragment: [Fragment.from(text)], Mark: [bold] },
      args: {
        replace: [[0, 1, Slice.empty]],
        replaceChild: [[0, schema.text('a')]],
        append: [[Fragment.from(schema.text('a'))]],
        copy: [[Fragment.empty]],
        cut: [[1, 2]],
        slice: [[1, 2]],
        addToStart: [[text]],
        addToEnd: [[text]],
        others: singly([], [bold]),
      },
      show: value => JSON.stringify(value),
    };
  },
};
