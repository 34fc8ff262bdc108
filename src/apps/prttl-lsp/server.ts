// The language server. It formats each open document after every pause in typing, and answers
// requests for diagnostics, formatting and quick fixes from that result.

import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { keepsItsText } from '../../node/config/editor-options.js';
import { version } from '../../node/package.js';
import { Analyses } from './analyses.js';
import { Debouncer } from './debouncer.js';
import { diagnosticsOf } from './diagnostics.js';
import { editsTo } from './edits.js';
import { quickFixes } from './quick-fixes.js';

const SETTINGS_FILES = '**/{.prttlrc.json,package.json,.editorconfig,.prttlignore}';

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const analyses = new Analyses();
  const checks = new Debouncer(async (uri) => {
    const document = documents.get(uri);
    if (!document) return;
    const { version } = document;
    const analysis = await analyses.of(document);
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

  documents.listen(connection);
  connection.listen();
}
