import './require-typescript.js';
import plugin, { type Plugin } from './index.js';

declare const exports: Record<keyof Plugin, unknown>;

// Node lets an ES module import only those names of a CommonJS module that it sees assigned like this.
exports.meta = plugin.meta;
exports.rules = plugin.rules;
exports.configs = plugin.configs;
exports.tagNames = plugin.tagNames;

// With `export =`, `require` and a default `import` both give the plugin itself.
export = plugin;
