// A licence on the first line is about the file, even where it touches the first statement.

import { Utf8Text } from '../../base/text/utf8.js';
import type { Comment, Commented } from '../../model/comment.js';
import { Lexer } from '../../parse/lexer/lexer.js';
import { allParts, type Block, isGraph, type Tree } from '../arrange/tree.js';

const LICENCE =
  /SPDX-|\bcopyright\b(?! holder)|©|\(c\) ?\d{4}|\blicen[sc]ed (?:under|to)\b|^#+\s*licen[sc]e\s*:|\bunder the .*licen[sc]e|all rights reserved/im;

/**
 * Moves a licence to the header if sorting has taken its statement from the top. Returns whether it
 * did. Where the statement stays first, so does the licence, with no blank line below it.
 */
export function keepLicenceOnTop(tree: Tree, source: Utf8Text): boolean {
  if (tree.header.length > 0) return false;
  const lexer = new Lexer(source);
  lexer.advance();
  const block = lexer.comments;
  if (!block.some(({ text }) => LICENCE.test(text))) return false;
  const isLicence = ({ position }: Comment): boolean => position < lexer.start;
  const { version, base, prefixes } = tree.directives;
  const [first] = tree.parts[0]!.elements;
  const isOnTop = first?.comments?.some(isLicence) && !version && !base && prefixes.length === 0;
  const holders = isOnTop
    ? []
    : [...commentedIn(tree)].filter(({ comments }) => comments?.some(isLicence));
  if (holders.length === 0) return false;
  for (const holder of holders) {
    const others = holder.comments!.filter((each) => !isLicence(each));
    holder.comments = others.length > 0 ? others : undefined;
  }
  tree.header = [...block.flatMap(({ text }) => text.split('\n')), ''];
  return true;
}

function* commentedIn(tree: Tree): Generator<Commented> {
  for (const element of allParts(tree).flatMap(({ elements }) => elements)) {
    if (isGraph(element)) yield element;
    else {
      if ('items' in element.subject) yield* commentedInBlock(element.subject);
      yield* commentedInBlock(element);
    }
  }
}

function* commentedInBlock(block: Block): Generator<Commented> {
  yield block;
  for (const item of block.items) {
    yield item;
    for (const value of [item.object, ...(item.annotations ?? [])]) {
      if ('items' in value) yield* commentedInBlock(value);
    }
  }
}
