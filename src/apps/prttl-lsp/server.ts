// The language server. It formats and lints each open document after every pause in typing, and answers
// requests for diagnostics, formatting and quick fixes from that result.

import {
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { keepsItsText } from '../../node/config/editor-options.js';
import { GRAPH_DIFF, LINE_BREAKS, type LineBreaks } from '../../node/editor-requests.js';
import { version } from '../../node/package.js';
import { Refusal, toProblem } from '../../node/problem.js';
import { Analyses, pathOfUri } from './analyses.js';
import { Debouncer } from './debouncer.js';
import { diagnosticsOf } from './diagnostics.js';
import { editsTo } from './edits.js';
import { graphDiffOf } from './graph-diff.js';
import { quickFixes } from './quick-fixes.js';

const SETTINGS_FILES = '**/{.prttlrc.json,package.json,.editorconfig,.prttlignore}';

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const analyses = new Analyses();
  const checks = new Debouncer(async (uri) => {
    const document = documents.get(uri);
    if (!document) return;
    const { version } = document;
    const analysis = await analyses.lintedOf(document);
    if (documents.get(uri)?.version !== version) return;
    await connection.sendDiagnostics({
      uri,
      version,
      diagnostics: diagnosticsOf(analysis, document),
    });
  });
  const checkAll = (): void => documents.keys().forEach((uri) => checks.schedule(uri));

  connection.onInitialize((params) => {
    const { capabilities, workspaceFolders } = params;
    // Older clients name their one folder only as `rootUri`.
    analyses.workspace =
      workspaceFolders?.[0]?.uri ?? (params as { rootUri?: string | null }).rootUri ?? undefined;
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: SETTINGS_FILES }];
      connection.onInitialized(() => {
        // Without a watcher, a config still counts from the next key or save.
        connection.client
          .register(DidChangeWatchedFilesNotification.type, { watchers })
          .catch(() => undefined);
      });
    }
    return {
      serverInfo: { name: 'prttl', version: version() },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        documentFormattingProvider: true,
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
      },
    };
  });

  documents.onDidChangeContent(({ document }) => checks.schedule(document.uri));
  documents.onDidSave(checkAll);
  connection.onDidChangeWatchedFiles(checkAll);
  documents.onDidClose(({ document: { uri } }) => {
    analyses.forget(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onDocumentFormatting(async ({ textDocument: { uri } }) => {
    const document = documents.get(uri);
    if (!document) return null;
    const { source, path, options, formatted, settingsProblem } = await analyses.of(document);
    checks.schedule(uri);
    if (settingsProblem) {
      await connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Error,
        message: `prttl: ${settingsProblem}`,
      });
    }
    return formatted === undefined || source !== document.getText() || keepsItsText(path!, options!)
      ? null
      : editsTo(formatted, document);
  });

  // Editors ask whenever the cursor moves, so this never parses.
  connection.onCodeAction(({ textDocument: { uri }, range }) => {
    const [document, analysis] = [documents.get(uri), analyses.latest(uri)];
    return document && analysis ? quickFixes(analysis, document, range) : [];
  });

  connection.onRequest(LINE_BREAKS, ({ uri }: { uri: string }): LineBreaks => {
    const text = analyses.latest(uri)?.formatted ?? '';
    return !text.includes('\r\n') ? 'lf' : /(?<!\r)\n/.test(text) ? 'mixed' : 'crlf';
  });

  connection.onRequest(GRAPH_DIFF, async ({ uri }: { uri: string }) => {
    const [document, path] = [documents.get(uri), pathOfUri(uri)];
    try {
      if (!document || !path) throw new Refusal('open a Turtle or TriG file that has been saved');
      return await graphDiffOf(path, document.getText());
    } catch (error) {
      return new ResponseError(LSPErrorCodes.RequestFailed, toProblem(error).message);
    }
  });

  documents.listen(connection);
  connection.listen();
}
