import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Warning } from '../../base/errors.js';
import { type FormatOptions, formatToBytes } from '../../format/format.js';
import type { LintFinding } from '../../lint/finding.js';
import { optionsForBuffer } from '../../node/config/editor-options.js';
import { syntaxOf } from '../../node/files/paths.js';
import { Histories, LAST_COMMIT } from '../../node/history/histories.js';
import { type LintBase, lintBaseOf } from '../../node/lint-base.js';
import { withinHeap } from '../../node/isolation.js';
import { lintJob } from '../../node/lint-job.js';
import { errorCode, type Problem, toProblem } from '../../node/problem.js';
import { summaryOf } from '../../node/report/describe.js';
import { isLineBased } from '../../options/style.js';
import { UndeclaredPrefixes } from '../../parse/grammar/undeclared-prefixes.js';

/** Why a text cannot be formatted, as plain data. */
interface Failure extends Problem {
  readonly code?: string;
  /** The prefixes that the text uses and does not declare. */
  readonly undeclared?: readonly string[];
}

/** What comes of formatting and linting a document. */
export interface Analysis {
  readonly source: string;
  /** Undefined for a document that is ignored, or whose settings are broken. */
  readonly options?: FormatOptions;
  /** Undefined for a document that must not be edited. */
  readonly formatted?: string;
  /** Where the document is, or is taken to be. */
  readonly path?: string;
  readonly warnings: Warning[];
  /** Undefined until the lint has run, for which formatting does not wait. */
  findings?: LintFinding[];
  readonly error?: Failure;
  readonly settingsProblem?: string;
}

/** Formats documents, and keeps the last result for each until its text or options change. */
export class Analyses {
  /** The URI of the folder whose config a buffer with no name gets. */
  workspace: string | undefined;
  private readonly byUri = new Map<string, Analysis>();

  async of(document: TextDocument): Promise<Analysis> {
    const analysis = await this.analyse(document, document.getText());
    this.byUri.set(document.uri, analysis);
    return analysis;
  }

  /** As `of`, with the findings of the lint. */
  async lintedOf(document: TextDocument): Promise<Analysis> {
    const analysis = await this.of(document);
    const { source: input, path, options, error, findings } = analysis;
    if (path === undefined || !options || error || findings) return analysis;
    const job = { files: [{ path, input, options }], bases: await basesOf(path) };
    const [outcome] = await withinHeap(lintJob, job, input.length).catch(() => []);
    analysis.findings = outcome?.findings ?? [];
    return analysis;
  }

  latest(uri: string): Analysis | undefined {
    return this.byUri.get(uri);
  }

  forget(uri: string): void {
    this.byUri.delete(uri);
  }

  private async analyse({ uri, languageId }: TextDocument, source: string): Promise<Analysis> {
    const fallback = languageId === 'trig' ? 'trig' : 'turtle';
    const unnamed = `untitled.${fallback === 'trig' ? 'trig' : 'ttl'}`;
    // A document that is no file, as under `vscode-vfs:`, is taken to stand in the workspace.
    const name = /[^/]*$/.exec(uri.replace(/[?#].*/, ''))![0];
    const path =
      (name && pathOfUri(uri)) ||
      join(pathOfUri(this.workspace) ?? '.', syntaxOf(name) ? name : unnamed);
    const syntax = syntaxOf(path) ?? fallback;
    let options: FormatOptions | undefined;
    try {
      options = await optionsForBuffer(path, syntax);
    } catch (error) {
      return { source, warnings: [], settingsProblem: summaryOf(toProblem(error, path)) };
    }
    if (!options) return { source, warnings: [] };
    const known = this.byUri.get(uri);
    if (known?.source === source && JSON.stringify(known.options) === JSON.stringify(options)) {
      return known;
    }

    const result = await withinHeap(formatJob, { source, options }, source.length).catch(
      (error: unknown) => ({ warnings: [], error: toProblem(error) }),
    );
    return { source, path, options, ...result };
  }
}

/** What the work tree and the buffer have changed since the last commit. Without git, there is none. */
async function basesOf(path: string): Promise<LintBase[]> {
  try {
    const known = new Histories(LAST_COMMIT).of(path);
    return known ? [await lintBaseOf(known.history, [known.name])] : [];
  } catch {
    return [];
  }
}

export interface FormatJob {
  readonly source: string;
  readonly options: FormatOptions;
}

export async function formatJob({
  source,
  options,
}: FormatJob): Promise<Pick<Analysis, 'formatted' | 'warnings' | 'error'>> {
  const warnings: Warning[] = [];
  try {
    const text = await formatToBytes(source, {
      ...options,
      onWarning: (each) => warnings.push(each),
    });
    return { warnings, formatted: isLineBased(options.syntax!) ? undefined : String(text) };
  } catch (error) {
    const undeclared = error instanceof UndeclaredPrefixes ? error.prefixes : undefined;
    return { warnings: [], error: { ...toProblem(error), code: errorCode(error), undeclared } };
  }
}

export function pathOfUri(uri = ''): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
