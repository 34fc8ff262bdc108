// Comments that the output leaves over other statements than the input had them over.

import { isIriLine, isShortTitle } from '../../model/headings.js';
import type { Body } from '../../model/sections.js';
import { quote } from '../../parse/lexer/syntax-error.js';
import { allParts, isGraph, linesAbove, type Parts, type Value } from '../arrange/tree.js';
import type { Finding, Watched } from './findings.js';

/** Finds each note over a run of statements that no longer stand together below it. */
export function partedNotes({ document, tree }: Watched): Finding[] {
  if (document.notedRuns.length === 0) return [];
  const notes = new Map(document.notedRuns.map((run) => [run.note.position, run]));
  return allParts(tree).flatMap(({ elements }) => {
    const places = new Map<Value, number>(elements.map(({ subject }, place) => [subject, place]));
    return elements.flatMap((element, start) => {
      const run = element.comments?.map(({ position }) => notes.get(position)).find(Boolean);
      const above = run ? linesAbove(element) : [];
      // A short title has a warning of its own, and the OWL API's line is about one subject.
      if (!run || above.every(isIriLine) || isShortTitle(above)) return [];
      const members = new Set(
        run.subjects.flatMap((each) => (each.kind === 'iri' ? (places.get(each) ?? []) : [])),
      );
      if ([...members].every((place) => place >= start && place < start + members.size)) return [];
      const message = `sorting parts the note ${quote(run.note.text)} from the statements below it; to keep them together, put a blank line below the note, or use --keep-order`;
      return { code: 'parted-note' as const, message, offset: run.note.position };
    });
  });
}

/** Finds each fence or heading whose statements all stand elsewhere now. */
export function emptiedSections({ document, tree }: Watched): Finding[] {
  const within = ({ sections }: Body, { parts }: Parts): Finding[] =>
    sections.flatMap(({ fence, heading, start, graphBlocks }, index): Finding[] => {
      const { elements } = parts[index]!;
      const title = [...heading, ...fence].find((line) => /[\p{L}\p{N}]/u.test(line));
      if (elements.length > 0 || title === undefined || start === undefined) {
        return elements
          .filter(isGraph)
          .flatMap((graph) => within(graphBlocks.get(graph.subject)!, graph));
      }
      const message = `the comment ${quote(title)} is left over nothing: the triples below it are repeated from elsewhere, or are now nested there`;
      return [{ code: 'emptied-section', message, offset: start }];
    });
  return within(document, tree);
}
