// Writes the outcomes of a merge in the text that the sides have written.
import { sameItems } from '../../base/collections.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import type { Document } from '../../model/document.js';
import { isAbsolute } from '../../model/iri.js';
import { DEFAULT_STYLE } from '../../options/table.js';
import { parse } from '../../parse/parse.js';
import { parseTree } from '../../tree/parse-tree.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import { TreeEdits } from '../../tree/tree-edits.js';
import { isOwn } from '../../update/comments/comment-texts.js';
import { writeEdited } from '../../update/edit/gaps.js';
import { NewPrefixes } from '../../update/habits/prefixes.js';
import { updateTree } from '../../update/update-tree.js';
import type { Start } from '../inputs.js';
import { printAlike } from './print-alike.js';
import type { Writing } from './writing.js';

/** Gives the merged document of each outcome. Its order matters only if it is printed. */
export type Documents = (isPrinted: boolean) => Document[];

/**
 * Updates a text to each of some merged documents. The later ones start from the first result, so
 * that they differ from it only in what is in dispute.
 */
export async function keptTexts(
  start: Start,
  documentsFor: Documents,
  writing: Writing,
): Promise<Utf8Text[]> {
  const { syntax, terms, style } = writing;
  const read = (text: Utf8Text): SyntaxTree => parseTree(text, { syntax, terms });
  const documents = documentsFor(false);
  let printed: Promise<Utf8Text[]> | undefined;
  const update = async (old: SyntaxTree, index: number): Promise<Utf8Text> => {
    const document = documents[index]!;
    const common = {
      syntax,
      style,
      donor: start.donors[Math.min(index, 1)],
      trustsDonor: true,
      moved: start.moved,
    };
    if (start.moved.size === 0 && hasSameComments(old, document)) {
      const dropped: unknown[] = [];
      const text = updateTree(
        old,
        { document },
        {
          ...common,
          followsComments: false,
          warn: ({ code }) => code === 'comment-dropped' && dropped.push(code),
        },
      );
      if (dropped.length === 0) return text;
    }
    // The merged comments are on the triples of a document. Only in a text do they have a place to go by.
    printed ??= printAlike(documentsFor(true), {
      ...writing,
      style: { ...DEFAULT_STYLE, keepOrder: true, headings: style.headings },
    });
    const tree = read((await printed)[index]!);
    return updateTree(
      old,
      { document: tree.document, tree, syntax },
      { ...common, followsComments: true, warn: () => undefined },
    );
  };
  const others = (first: SyntaxTree): Promise<Utf8Text[]> =>
    Promise.all(documents.slice(1).map((_, index) => update(first, index + 1)));

  const first = await update(start.tree, 0);
  if (documents.length === 1) return [first];
  const tree = first === start.tree.text ? start.tree : read(first);
  const results = await others(tree);
  const widened = withPrefixesOf(results, tree, writing);
  return widened ? [widened, ...(await others(read(widened)))] : [first, ...results];
}

function hasSameComments({ comments, document }: SyntaxTree, { commentTexts }: Document): boolean {
  const generated = new Set(comments.filter((each) => !isOwn(each)).flatMap(({ lines }) => lines));
  const own = (lines: string[]): string[] => lines.filter((line) => !generated.has(line)).sort();
  return sameItems(own(document.commentTexts), own(commentTexts));
}

/** A prefix that only one choice needs is declared for all, so that any mix of choices is valid. */
function withPrefixesOf(
  others: Utf8Text[],
  tree: SyntaxTree,
  { syntax, style, lineBreak }: Writing,
): Utf8Text | undefined {
  const end = tree.statements[0]?.start ?? tree.text.length;
  const declared = new NewPrefixes(tree, []);
  // An update declares prefixes only above the first statement.
  for (const text of others.filter(
    (each) =>
      tree.statements.length === 0 || each.length < end || !tree.text.matches(0, each.view, 0, end),
  )) {
    for (const prefix of parse(text, { syntax }).directives.prefixes) {
      if (declared.canDeclare(prefix) && isAbsolute(prefix.namespace)) {
        declared.added.set(prefix.name, prefix.namespace);
      }
    }
  }
  if (declared.added.size === 0) return undefined;
  const edits = new TreeEdits();
  declared.declare(edits, style.sparqlSyntax, undefined);
  return writeEdited(tree, edits, { style, lineBreak });
}
