import { groupBy } from '../../base/collections.js';
import type { Prose } from '../../model/comment.js';
import type { Directive } from '../../model/directive.js';
import { isAbsolute } from '../../model/iri.js';
import { LAYOUTS } from '../../options/layouts.js';
import type { Style } from '../../options/style.js';
import type { Tree } from '../arrange/tree.js';
import { withEscapes } from '../spell/invisible.js';
import { quotedOnOneLine } from '../spell/literals.js';
import { hasComment, type Lines } from './line-writer.js';

/** Writes all that stands above the first statement. */
export function printPreamble(
  { header, directives }: Tree,
  lines: Lines,
  { sparqlSyntax, escapes, layout }: Style,
): void {
  const { left } = lines;
  const { version, base, prefixes, groups, orphans } = directives;
  const hasDirectives = prefixes.length > 0 || (version ?? base) !== undefined;
  // Above a directive, the header keeps its own blank lines, or lack of them.
  const headerEnd = hasDirectives ? header.length : header.findLastIndex(Boolean) + 1;
  for (const text of header.slice(0, headerEnd)) lines.start(left, text);

  let previous: Directive | undefined;
  const print = (directive: Directive, keyword: string, rest: string, title: Prose = []): void => {
    if (previous && (title.length > 0 || hasComment(previous, 'below'))) lines.gap();
    for (const text of title) lines.start(left, text);
    lines.commentLines(left, directive, 'above-subject');
    const text = rest.replace(/<.*/s, (iri) => withEscapes(iri, escapes));
    lines.start(left, sparqlSyntax ? `${keyword.toUpperCase()} ${text}` : `@${keyword} ${text} .`);
    lines.commentAtEnd(directive, 'after-close');
    lines.commentLines(left, directive, 'below');
    previous = directive;
  };

  if (version) print(version, 'version', quotedOnOneLine(version.text));
  // A relative namespace needs the base above it.
  const isBaseLast = LAYOUTS[layout].isOwlApi && prefixes.every(({ text }) => isAbsolute(text));
  if (base && !isBaseLast) print(base, 'base', `<${base.text}>`);
  const members = groupBy(prefixes, ({ group }) => group);
  for (const group of [undefined, ...groups]) {
    members.get(group)?.forEach((prefix, index) => {
      print(prefix, 'prefix', `${prefix.name}: <${prefix.text}>`, index === 0 ? group?.title : []);
    });
  }
  if (base && isBaseLast) print(base, 'base', `<${base.text}>`);

  const emptyGroups = groups.filter((group) => !members.has(group));
  if (!hasDirectives && orphans.length + emptyGroups.length > 0) lines.gap();
  for (const text of emptyGroups.flatMap(({ title }) => title.filter(Boolean))) {
    lines.start(left, text);
  }
  for (const comment of orphans.toSorted((a, b) => a.position - b.position)) {
    lines.comment(left, comment);
  }
}
