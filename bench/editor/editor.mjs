import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { connect } from './connection.mjs';

/** The package that holds the server of VS Code's ESLint extension, as other editors install it. */
export const SERVER_PACKAGE = 'vscode-langservers-extracted@4.10.0';

/** The server has no defaults of its own: an editor sends all of these. */
const SETTINGS = {
  validate: 'on',
  run: 'onType',
  useFlatConfig: true,
  experimental: {},
  nodePath: null,
  onIgnoredFiles: 'off',
  problems: { shortenToSingleLine: false },
  rulesCustomizations: [],
  codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: true } },
  codeActionOnSave: { mode: 'all' },
};

function applyEdits(text, edits) {
  const lines = text.split('\n');
  const offsetOf = ({ line, character }) =>
    lines.slice(0, line).reduce((sum, { length }) => sum + length + 1, character);
  return edits
    .map(({ range, newText }) => ({ start: offsetOf(range.start), end: offsetOf(range.end), newText }))
    .sort((a, b) => b.start - a.start)
    .reduce((edited, { start, end, newText }) => edited.slice(0, start) + newText + edited.slice(end), text);
}

/** Starts the ESLint language server that is installed in `toolchain`, and acts as an editor with `folder` open. */
export async function startEditor(toolchain, folder) {
  const server = fork(path.join(toolchain, 'node_modules/.bin/vscode-eslint-language-server'), ['--stdio'], {
    cwd: folder,
    execArgv: ['--expose-gc', '--require', path.join(import.meta.dirname, 'heap-probe.cjs')],
    // Where `CI` is set, typescript-eslint takes the process for a single run of the command.
    env: { ...process.env, CI: undefined },
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(server, 'exit');
  const workspaceFolder = { uri: pathToFileURL(folder).href, name: path.basename(folder) };
  const uriOf = name => pathToFileURL(path.join(folder, name)).href;
  const documents = new Map();
  const errors = [];
  let onEdit;

  const { notify, request } = connect(server, (method, params) => {
    if (method === 'workspace/configuration') return params.items.map(() => ({ ...SETTINGS, workspaceFolder }));
    if (/^window\/(log|show)Message/.test(method) && params.type === 1) errors.push(params.message);
    if (method !== 'workspace/applyEdit') return null;
    onEdit(params.edit);
    return { applied: true };
  });

  const codeActionLiteralSupport = { codeActionKind: { valueSet: ['quickfix'] } };
  await request('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true }, textDocument: { codeAction: { codeActionLiteralSupport } } },
  });
  notify('initialized', {});

  const editor = {
    textOf: name => documents.get(name).text,

    open(name) {
      documents.set(name, { version: 1, text: fs.readFileSync(path.join(folder, name), 'utf8') });
      const textDocument = { uri: uriOf(name), languageId: 'typescript', ...documents.get(name) };
      notify('textDocument/didOpen', { textDocument });
    },

    /** Changes an open file without saving it. */
    change(name, text) {
      const version = documents.get(name).version + 1;
      documents.set(name, { version, text });
      notify('textDocument/didChange', { textDocument: { uri: uriOf(name), version }, contentChanges: [{ text }] });
    },

    async diagnostics(name) {
      const { items } = await request('textDocument/diagnostic', { textDocument: { uri: uriOf(name) } });
      // The server answers a crash with an empty list.
      if (errors.length > 0) throw new Error(errors.join('\n'));
      return items;
    },

    actions: (name, diagnostic) =>
      request('textDocument/codeAction', {
        textDocument: { uri: uriOf(name) },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      }),

    /** Picks one of `actions`, and makes the edit that the server sends back. */
    async apply(name, { command }) {
      const sent = new Promise(resolve => (onEdit = resolve));
      await request('workspace/executeCommand', command);
      const { edits } = (await sent).documentChanges.find(({ textDocument }) => textDocument.uri === uriOf(name));
      editor.change(name, applyEdits(editor.textOf(name), edits));
    },

    /** The bytes of the server's heap that outlive a full collection. */
    async liveHeap() {
      server.send('measure');
      const [bytes] = await once(server, 'message');
      return bytes;
    },

    async close() {
      server.kill();
      await exited;
    },
  };
  return editor;
}
