// Reads `.editorconfig` files. Their own library takes longer to load than Node takes to start.
import { dirname, join, resolve } from 'node:path';
import { getOrCreate } from '../../base/collections.js';
import type { Style } from '../../options/style.js';
import { isWidth } from '../../options/validate-options.js';
import { parentOf, pathInside } from '../files/paths.js';
import { readLeniently, readNothing } from '../files/read.js';
import { sectionCovers } from './editorconfig-glob.js';

interface Section {
  readonly directory: string;
  /** Undefined under a header that cannot be read, whose keys apply to nothing. */
  readonly name: string | undefined;
  readonly settings: [key: string, value: string][];
}

/** The indentation and line ending that `.editorconfig` files ask for. */
export class EditorConfigs {
  private readonly sections = new Map<string, Section[]>();

  constructor(private readonly readAbsent = readNothing) {}

  styleFor(path: string): Partial<Style> {
    const settings = new Map<string, string>();
    for (const section of this.sectionsOver(dirname(resolve(path)))) {
      const { name, directory } = section;
      if (name !== undefined && sectionCovers(name, pathInside(directory, resolve(path))!)) {
        for (const [key, value] of section.settings) settings.set(key, value);
      }
    }
    return styleOf(settings);
  }

  /** The sections that may apply in a directory. A later one overrules an earlier one. */
  private sectionsOver(directory: string | undefined): Section[] {
    if (directory === undefined) return [];
    return getOrCreate(this.sections, directory, () => {
      const path = join(directory, '.editorconfig');
      const { isRoot, sections } = parse(
        readLeniently(path) ?? this.readAbsent(path) ?? '',
        directory,
      );
      return isRoot ? sections : [...this.sectionsOver(parentOf(directory)), ...sections];
    });
  }
}

function parse(text: string, directory: string): { isRoot: boolean; sections: Section[] } {
  const sections: Section[] = [];
  let isRoot = false;
  for (const line of text.split('\n').map((each) => each.trim())) {
    const name = /^\[(.*)\]$/.exec(line)?.[1];
    const [, key, value = ''] = /^(\w+)\s*=\s*(\w*)/.exec(line.toLowerCase()) ?? [];
    if (line.startsWith('[')) sections.push({ directory, name, settings: [] });
    else if (key && sections.length > 0) sections.at(-1)!.settings.push([key, value]);
    else if (key === 'root') isRoot = value === 'true';
  }
  return { isRoot, sections };
}

function styleOf(settings: Map<string, string>): Partial<Style> {
  const style: Partial<Style> = {};
  const size = settings.get('indent_size');
  const width = parseInt((size === 'tab' ? settings.get('tab_width') : size) ?? '');
  if (settings.get('indent_style') === 'tab') style.indentation = 'tab';
  else if (isWidth(width)) style.indentation = width;
  const endOfLine = settings.get('end_of_line');
  if (endOfLine === 'lf' || endOfLine === 'crlf') style.endOfLine = endOfLine;
  return style;
}
