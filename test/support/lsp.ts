import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ENV, ROOT } from './scratch.js';

export const PRTTL_LSP = join(ROOT, 'bin/prttl-lsp.js');

export const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits ?? []);

/** A client of a server whose workspace is a scratch directory. */
export async function connect(
  dir,
  command = [process.execPath, PRTTL_LSP],
  initialize = { workspaceFolders: [{ name: '', uri: pathToFileURL(dir.root).href }] },
) {
  const child = spawn(command[0], [...command.slice(1), '--stdio'], { env: ENV });
  onTestFinished(() => child.kill());
  const connection = createProtocolConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const [published, messages, waiting] = [[], [], []];
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.push(params);
    for (const resolve of waiting.splice(0)) resolve(params.diagnostics);
  });
  connection.listen();
  if (initialize) {
    await connection.sendRequest('initialize', {
      processId: null,
      capabilities: {},
      ...initialize,
    });
  }

  async function open(name, text, languageId = 'turtle') {
    const uri = /^(untitled|file|vscode-vfs):/.test(name)
      ? name
      : pathToFileURL(dir.path(name)).href;
    const request = (method, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version: 0, text },
    });
    const edits = () => request('formatting', { options: { tabSize: 7, insertSpaces: true } });
    const actions = (range) => request('codeAction', { range, context: { diagnostics: [] } });
    return {
      edits,
      formatted: async () => applied(text, await edits()),
      change: (version, contentChanges) =>
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges,
        }),
      actions,
      fixes: async (range) =>
        (await actions(range)).map(({ edit }) => applied(text, edit.changes[uri])),
    };
  }
  return {
    connection,
    published,
    messages,
    open,
    diagnostics: () => new Promise((resolve) => waiting.push(resolve)),
  };
}
