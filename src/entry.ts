import plugin from './index.js';

// With `export =`, `require` and a default `import` both give the plugin itself.
export = plugin;
