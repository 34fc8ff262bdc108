// The VS Code extension. It starts the language server that it holds, on VS Code's own Node.

import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { GRAPH_DIFF, LINE_BREAKS, type LineBreaks } from '../../node/editor-requests.js';

/** Other extensions give Turtle other language ids, so a file also counts by its name. */
const SELECTOR = [
  { language: 'turtle' },
  { language: 'trig' },
  { scheme: 'file', pattern: '**/*.{ttl,trig,TTL,TRIG}' },
];

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = { module: context.asAbsolutePath('server.js'), transport: TransportKind.stdio };
  const own: LanguageClient = new LanguageClient('prttl', server, {
    documentSelector: SELECTOR,
    middleware: {
      provideDocumentFormattingEdits: async (document, options, token, next) => {
        const edits = await next(document, options, token);
        return edits && withLineBreaks(edits, document, own);
      },
    },
  });
  client = own;
  const startFor = (document: vscode.TextDocument): void => {
    if (own.needsStart() && vscode.languages.match(SELECTOR, document) > 0) void own.start();
  };
  vscode.workspace.textDocuments.forEach(startFor);
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.commands.registerCommand('prttl.showGraphDiff', () => showGraphDiff(own)),
  );
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

/** VS Code gives every edit the line ending that the buffer has, so the ending needs an edit of its own. */
async function withLineBreaks(
  edits: vscode.TextEdit[],
  document: vscode.TextDocument,
  server: LanguageClient,
): Promise<vscode.TextEdit[]> {
  const wanted = await server.sendRequest<LineBreaks>(LINE_BREAKS, uriOf(document, server));
  if (wanted === 'mixed') {
    void vscode.window.showWarningMessage(
      'prttl: not formatted, as VS Code would change the line breaks inside a long string. Run prttl on this file.',
    );
    return [];
  }
  const ending = wanted === 'crlf' ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF;
  return ending === document.eol ? edits : [...edits, vscode.TextEdit.setEndOfLine(ending)];
}

async function showGraphDiff(server: LanguageClient): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  try {
    if (!document) throw new Error('open a Turtle or TriG file first');
    const html = await server.sendRequest<string>(GRAPH_DIFF, uriOf(document, server));
    const title = `Graph diff: ${document.uri.path.split('/').at(-1)!}`;
    const options = { enableScripts: true, localResourceRoots: [] };
    vscode.window.createWebviewPanel(
      'prttl.graphDiff',
      title,
      vscode.ViewColumn.Beside,
      options,
    ).webview.html = html;
  } catch (error) {
    // A notification would make a link of `[a](b)` in the name of a file.
    void vscode.window.showErrorMessage(
      `prttl: ${(error as Error).message.replaceAll('](', '] (')}`,
    );
  }
}

function uriOf(document: vscode.TextDocument, server: LanguageClient): { uri: string } {
  return { uri: server.code2ProtocolConverter.asUri(document.uri) };
}
