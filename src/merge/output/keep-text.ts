import { applyEdits } from '../../base/text/edits.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import { three } from '../../base/three-way.js';
import { isAbsolute } from '../../model/iri.js';
import { parseWritten } from '../../parse/spans/parse-written.js';
import type { Written } from '../../parse/spans/written.js';
import { CommentedText } from '../../update/comments/commented-text.js';
import { NewPrefixes } from '../../update/habits/prefixes.js';
import { updateWritten } from '../../update/update-written.js';
import type { Writing } from './writing.js';

/**
 * Updates our text, or a merge of lines, to each of some merged texts. The later ones start from
 * the first result, so that they differ from it only in what is in dispute.
 */
export function keptTexts(
  merged: Utf8Text[],
  lineMerge: Utf8Text | undefined,
  writing: Writing,
): Utf8Text[] {
  const { syntax, terms, style, texts } = writing;
  const read = (text: Utf8Text): Written => parseWritten(text, { syntax, terms });
  const { base, ours, theirs } = writing.written?.() ?? three((name) => read(texts[name]));
  const known = new Set(
    [base, ours].flatMap(({ document }) =>
      document.directives.prefixes.map(({ namespace }) => namespace),
    ),
  );
  const used = new Set(base.document.directives.prefixes.map(({ name }) => name));
  const prefixes = theirs.document.directives.prefixes.filter(
    ({ name, namespace }) => isAbsolute(namespace) && !known.has(namespace) && !used.has(name),
  );
  const merging = { moved: movedComments(base, theirs), prefixes };
  const setting = {
    syntax,
    wantedSyntax: syntax,
    style,
    terms,
    tagOf: (tag: string) => tag,
    warn: () => undefined,
    followsComments: true,
    donor: theirs,
    merging,
  };
  const update = (old: Written, text: Utf8Text): Utf8Text => {
    const wanted = read(text);
    return updateWritten(old, { document: wanted.document, written: wanted }, setting);
  };
  const first = update(lineMerge ? read(lineMerge) : ours, merged[0]!);
  if (merged.length === 1) return [first];
  const start = read(first);
  const others = merged.slice(1).map((text) => update(start, text));
  // A prefix that only one choice needs is declared for all, so that any mix of choices is valid.
  const needed = others.flatMap((text) => read(text).document.directives.prefixes);
  const declared = new NewPrefixes(start, []);
  for (const prefix of needed) {
    if (declared.canDeclare(prefix) && isAbsolute(prefix.namespace)) {
      declared.added.set(prefix.name, prefix.namespace);
    }
  }
  if (declared.added.size === 0) return [first, ...others];
  const widened = read(
    applyEdits(first, declared.edits(writing.lineBreak, style.sparqlSyntax, theirs)),
  );
  return [widened.text, ...merged.slice(1).map((text) => update(widened, text))];
}

/** The texts of the comments that a side has put on something else than the base has them on. */
function movedComments(base: Written, side: Written): Set<string> {
  const anyNode = base.document.terms.blank();
  const [before, after] = [base, side].map((written) => {
    const text = new CommentedText(written, (term) => (term.kind === 'blank' ? anyNode : term));
    return text.blocks.map((block) => [block.lines.join('\n'), text.topicOf(block)] as const);
  });
  const known = new Set(before!.map((pair) => pair.join('\n')));
  return new Set(after!.filter((pair) => !known.has(pair.join('\n'))).map(([text]) => text));
}
