import { type Diagnostic, DiagnosticSeverity, type Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LintFinding } from '../../lint/finding.js';
import type { Problem } from '../../node/problem.js';
import type { Analysis } from './analyses.js';

export function diagnosticsOf(
  { warnings, findings = [], error, settingsProblem }: Analysis,
  document: TextDocument,
): Diagnostic[] {
  const diagnostic = (
    severity: DiagnosticSeverity,
    problem: Problem,
    code?: string,
  ): Diagnostic => ({
    source: 'prttl',
    severity,
    code,
    message: problem.message,
    range: wordAt(problem, document),
  });
  if (settingsProblem) {
    return [diagnostic(DiagnosticSeverity.Error, { message: settingsProblem }, 'config')];
  }
  if (error === undefined) {
    return [
      ...warnings.map((each) => diagnostic(DiagnosticSeverity.Warning, each, each.code)),
      ...findings.map((each) => diagnosticOfFinding(each, document)),
    ];
  }
  return [diagnostic(DiagnosticSeverity.Error, error, error.code)];
}

export function diagnosticOfFinding(finding: LintFinding, document: TextDocument): Diagnostic {
  const { start } = wordAt(finding, document);
  return {
    source: 'prttl',
    severity: DiagnosticSeverity.Warning,
    code: finding.rule,
    message: finding.message,
    range: { start, end: document.positionAt(document.offsetAt(start) + finding.text.length) },
  };
}

/** A problem counts code points from 1 and skips a byte-order mark; the protocol counts UTF-16 units from 0. */
function wordAt({ line = 1, column = 1 }: Problem, document: TextDocument): Range {
  const text = document.getText({
    start: { line: line - 1, character: 0 },
    end: { line, character: 0 },
  });
  let start = Number(line === 1 && text.startsWith('\uFEFF'));
  for (let left = column - 1; left > 0 && start < text.length; left--) {
    start += text.codePointAt(start)! > 0xffff ? 2 : 1;
  }
  const end = start + /^\S*/.exec(text.slice(start))![0].length;
  return { start: { line: line - 1, character: start }, end: { line: line - 1, character: end } };
}
