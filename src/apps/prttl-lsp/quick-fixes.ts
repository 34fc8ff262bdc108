import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LintFinding } from '../../lint/finding.js';
import { likelyNamespace } from '../../parse/grammar/undeclared-prefixes.js';
import { tokensFrom } from '../../parse/lexer/token-stream.js';
import type { Analysis } from './analyses.js';
import { diagnosticOfFinding, diagnosticsOf } from './diagnostics.js';

export function quickFixes(analysis: Analysis, document: TextDocument, range: Range): CodeAction[] {
  if (analysis.source !== document.getText()) return [];
  return [...corrections(analysis, document, range), ...declarations(analysis, document, range)];
}

/** Mends each finding on some lines: by itself, and wherever else the same text is at fault. */
function corrections(
  { findings = [] }: Analysis,
  document: TextDocument,
  { start, end }: Range,
): CodeAction[] {
  const fix = (title: string, some: LintFinding[]): CodeAction => {
    const diagnostics = some.map((each) => diagnosticOfFinding(each, document));
    const edits = diagnostics.map(({ range }) => ({ range, newText: some[0]!.correction! }));
    const changes = { [document.uri]: edits };
    return {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics,
      isPreferred: some.length === 1 && !some[0]!.isGuess,
      edit: { changes },
    };
  };
  return findings
    .filter(
      ({ line, correction }) =>
        correction !== undefined && start.line < line && line <= end.line + 1,
    )
    .flatMap((finding) => {
      const { text, correction } = finding;
      const alike = findings.filter((each) => each.text === text && each.correction === correction);
      const title = `Change to ${correction!}`;
      return [
        fix(title, [finding]),
        ...(alike.length > 1 ? [fix(`${title} in all ${alike.length} places`, alike)] : []),
      ];
    });
}

/** Declares the undeclared prefixes whose namespace is known: each by itself, and all at once. */
function declarations(
  analysis: Analysis,
  document: TextDocument,
  { start, end }: Range,
): CodeAction[] {
  const { error, options, source } = analysis;
  if (!error?.undeclared) return [];
  const known = error.undeclared.flatMap((name) => {
    const namespace = likelyNamespace(name, options?.prefixes ?? {});
    return namespace === undefined ? [] : { name, namespace };
  });
  const lines = document.getText({
    start: { ...start, character: 0 },
    end: { line: end.line + 1, character: 0 },
  });
  const isAtError = start.line < error.line! && error.line! <= end.line + 1;
  const nearby = known.filter(({ name }) => isAtError || lines.includes(`${name}:`));

  const { offset, isSparql = options?.sparqlSyntax ?? true } = placeForPrefix(source);
  const lineBreak = /\r?\n/.exec(source)?.[0] ?? '\n';
  const position = document.positionAt(offset);
  const fix = (prefixes: typeof known): CodeAction => {
    const directives = prefixes.map(({ name, namespace }) =>
      isSparql ? `PREFIX ${name}: <${namespace}>` : `@prefix ${name}: <${namespace}> .`,
    );
    const newText =
      (offset > 1 && position.character > 0 ? lineBreak : '') +
      directives.join(lineBreak) +
      lineBreak;
    return {
      title:
        prefixes.length === 1
          ? `Add ${directives[0]!}`
          : `Declare ${prefixes.map(({ name }) => `${name}:`).join(', ')}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: diagnosticsOf(analysis, document),
      edit: {
        changes: { [document.uri]: [{ range: { start: position, end: position }, newText }] },
      },
    };
  };
  return [
    ...nearby.map((each) => fix([each])),
    ...(nearby.length > 0 && known.length > 1 ? [fix(known)] : []),
  ];
}

/** Below the directives that a text starts with, in their style; or else below its header. */
function placeForPrefix(text: string): { offset: number; isSparql?: boolean } {
  const start = Number(text.startsWith('\uFEFF'));
  let end: number | undefined;
  let isSparql: boolean | undefined;
  let isInside = false;
  for (const token of tokensFrom(text, start)) {
    if (!isInside) {
      if (!/^@?(?:prefix|base|version)$/i.test(token.text)) break;
      isSparql = !token.text.startsWith('@');
    }
    isInside = !(isSparql ? token.type === 'iri' || token.type === 'string' : token.type === '.');
    if (!isInside) end = token.end;
  }
  const skipped = end === undefined ? /^(?:(?:#.*\r?\n)+(?:\r?\n)+)?/ : /^(?:[ \t]*(?:#.*)?\r?\n)?/;
  return { offset: (end ?? start) + skipped.exec(text.slice(end ?? start))![0].length, isSparql };
}
