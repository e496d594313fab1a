// A scripted editor for the language servers of ESLint and oxlint. The benchmark and the end-to-end tests use it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { connect } from './connection.mjs';

/** The package that holds the server of VS Code's ESLint extension, as other editors install it. */
export const SERVER_PACKAGE = 'vscode-langservers-extracted@4.10.0';

export const OXLINT_PACKAGE = 'oxlint@1.99.0';

const SERVERS = {
  eslint: ['vscode-eslint-language-server', '--stdio'],
  oxlint: ['oxlint', '--lsp'],
};

/** ESLint's server has no defaults of its own: an editor sends all of these. */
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

/** Starts a language server that is installed in `toolchain`, and acts as an editor with `folder` open. */
export async function startEditor(toolchain, folder, host = 'eslint') {
  const [command, flag] = SERVERS[host];
  const server = fork(path.join(toolchain, 'node_modules/.bin', command), [flag], {
    cwd: folder,
    execArgv: ['--expose-gc', '--require', path.join(import.meta.dirname, 'heap-probe.cjs')],
    // Where `CI` is set, typescript-eslint takes the process for a single run of the command.
    env: { ...process.env, CI: undefined },
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(server, 'exit');
  const workspaceFolder = { uri: pathToFileURL(folder).href, name: path.basename(folder) };
  const settings = host === 'eslint' ? { ...SETTINGS, workspaceFolder } : {};
  const uriOf = name => pathToFileURL(path.join(folder, name)).href;
  const documents = new Map();
  const errors = [];
  let onEdit;

  const { notify, request } = connect(server, (method, params) => {
    if (method === 'workspace/configuration') return params.items.map(() => settings);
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
    capabilities: {
      workspace: { configuration: true, diagnostics: { refreshSupport: true } },
      textDocument: { codeAction: { codeActionLiteralSupport }, diagnostic: {} },
    },
  });
  notify('initialized', {});

  const editor = {
    textOf: name => documents.get(name).text,

    /** With `text`, the file need not exist. */
    open(name, text = fs.readFileSync(path.join(folder, name), 'utf8')) {
      documents.set(name, { version: 1, text });
      const textDocument = { uri: uriOf(name), languageId: 'typescript', ...documents.get(name) };
      notify('textDocument/didOpen', { textDocument });
    },

    /** Closes a file without saving it. */
    discard(name) {
      documents.delete(name);
      notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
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

    /** Picks one of `actions`, and makes its edit, which ESLint's server sends only when it is asked. */
    async apply(name, { command, edit }) {
      if (edit) return editor.change(name, applyEdits(editor.textOf(name), edit.changes[uriOf(name)]));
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
