import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Warning } from '../../base/errors.js';
import { type FormatOptions, formatToBytes } from '../../format/format.js';
import { optionsForBuffer } from '../../node/config/editor-options.js';
import { syntaxOf } from '../../node/files/paths.js';
import { toProblem } from '../../node/problem.js';
import { summaryOf } from '../../node/report/describe.js';
import { isLineBased } from '../../options/style.js';

/** What comes of formatting a document. */
export interface Analysis {
  readonly source: string;
  /** Undefined for a document that is ignored, or whose settings are broken. */
  readonly options?: FormatOptions;
  /** Undefined for a document that must not be edited. */
  readonly formatted?: string;
  readonly warnings: Warning[];
  readonly error?: unknown;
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

  latest(uri: string): Analysis | undefined {
    return this.byUri.get(uri);
  }

  forget(uri: string): void {
    this.byUri.delete(uri);
  }

  private async analyse({ uri, languageId }: TextDocument, source: string): Promise<Analysis> {
    const fallback = languageId === 'trig' ? 'trig' : 'turtle';
    const unnamed = `untitled.${fallback === 'trig' ? 'trig' : 'ttl'}`;
    const path =
      (!uri.endsWith('/') && pathOfUri(uri)) || join(pathOfUri(this.workspace) ?? '.', unnamed);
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

    const warnings: Warning[] = [];
    try {
      const text = await formatToBytes(source, {
        ...options,
        onWarning: (each) => warnings.push(each),
      });
      return {
        source,
        options,
        warnings,
        formatted: isLineBased(syntax) ? undefined : String(text),
      };
    } catch (error) {
      return { source, options, warnings: [], error };
    }
  }
}

function pathOfUri(uri = ''): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
