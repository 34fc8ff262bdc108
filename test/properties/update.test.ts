import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Utf8Text } from '../../src/base/text/utf8.js';
import { format, update } from '../../src/index.js';
import { parseTree } from '../../src/tree/parse-tree.js';
import { TreeIndex } from '../../src/tree/tree-index.js';
import {
  dice,
  directives,
  edited,
  options,
  RUNS,
  SYNTAXES,
  written,
} from '../support/arbitraries.js';
import { withComments } from '../support/comments.js';
import { relaid } from '../support/layouts.js';
import { commentsOf, isSameGraph } from '../support/oracle.js';

/** A statement that no random graph touches, in a layout that no printer has. */
const UNTOUCHED = `<x:kept>   <x:p>  'one',\n\t\t02 ;# mine\n <x:q> [<x:r>( 1  2 )].`;
const RESPELLED = '\n<x:kept> <x:q> [ <x:r> ( 1 2 ) ] ; <x:p> 02, "one" .';

describe.each(SYNTAXES)('%s', (syntax, quads) => {
  const check = (body) =>
    fc.assert(
      fc.asyncProperty(
        directives,
        quads,
        quads,
        dice,
        options,
        async (head, base, material, newDice, style) => {
          const roll = newDice();
          /** The graph as flat triples, or nested, in a random layout. */
          const text = async (each, tail = '') => {
            const flat = head + written(each, roll, { relabel: true });
            const own =
              roll(4) === 0
                ? flat
                : await format(flat, { syntax, oneTriplePerLine: roll(4) === 0 });
            return (roll(4) === 0 ? own : relaid(own, roll)) + tail;
          };
          const seen = [];
          const run = async (old, wanted, more) => {
            seen.push(`--- old\n${old}\n--- wanted\n${wanted}`);
            const result = await update(old, wanted, { syntax, ...more });
            seen.push(`--- result\n${result}`);
            return result;
          };
          const changed = edited(base, material, roll);
          return body({ base, changed, material, text, run, roll, style }).catch((error) => {
            error.message += `\n${seen.join('\n')}`;
            throw error;
          });
        },
      ),
      RUNS,
    );

  test('the result has the wanted graph, and a second update changes nothing', () =>
    check(async ({ base, changed, text, run, roll }) => {
      const [old, wanted] = [
        withComments(await text(base, `\n${UNTOUCHED}`), roll),
        await text(changed, RESPELLED),
      ];
      const result = await run(old, wanted);
      expect(isSameGraph(result, wanted)).toBe(true);
      expect(await run(result, wanted)).toBe(result);
    }));

  test('the same graph gives the old bytes', () =>
    check(async ({ base, text, run, roll }) => {
      const old = await text(base);
      expect(await run(old, await text(base))).toBe(old);
      const commented = withComments(`${old}\n${UNTOUCHED}`, roll);
      const wanted = await text(base, RESPELLED);
      expect(await run(commented, wanted)).toBe(commented);
    }));

  test('an untouched statement keeps its bytes', () =>
    check(async ({ base, changed, text, run }) => {
      const old = await text(base, `\n${UNTOUCHED}\n`);
      const wanted = await text(changed, RESPELLED);
      expect(await run(old, wanted)).toContain(UNTOUCHED);
    }));

  test('an old comment stays or is quoted, and a new one is never lost', () =>
    check(async ({ base, changed, text, run, roll }) => {
      const old = withComments(await text(base, `\n${UNTOUCHED}`), roll, 'old');
      const wanted = withComments(await text(changed, '\n<x:kept> <x:p> "one" .'), roll, 'new');
      const warnings = [];
      const result = await run(old, wanted, { onWarning: ({ message }) => warnings.push(message) });
      expect(isSameGraph(result, wanted)).toBe(true);
      const kept = commentsOf(result);
      expect(kept).toEqual(expect.arrayContaining(commentsOf(wanted)));
      const unquoted = commentsOf(old).filter(
        (comment) => !kept.includes(comment) && !warnings.join().includes(comment),
      );
      expect(unquoted).toEqual([]);
    }));

  test('the comments of a text that a person edited count', () =>
    check(async ({ base, changed, text, run, roll }) => {
      const own = withComments(await text(base), roll);
      // A text is a person's if it keeps most of the old comments and statements.
      const notes = [...commentsOf(own), ...base, ''].map(
        (_, at) => `# Kept ${at}\n<x:k${at}> <x:p> 1 .\n`,
      );
      const old = notes.join('') + own;
      const wanted = notes.join('') + withComments(await text(changed), roll);
      const result = await run(old, wanted);
      expect(isSameGraph(result, wanted)).toBe(true);
      // A comment inside a token or a directive has no owner, and stays as long as that does.
      const index = new TreeIndex(parseTree(Utf8Text.of(result), { syntax }));
      const owned = index.tree.comments
        .filter((each) => index.slotOf(each))
        .flatMap(({ lines }) => lines);
      expect(commentsOf(result)).toEqual(expect.arrayContaining(commentsOf(wanted)));
      expect(commentsOf(wanted)).toEqual(expect.arrayContaining(owned));
    }));

  test('a formatted text stays formatted', () =>
    check(async ({ base, changed, text, run, roll, style }) => {
      const old = await format(withComments(await text(base), roll), { ...style, syntax });
      const result = await run(old, await text(changed), style);
      expect(await format(result, { ...style, syntax })).toBe(result);
    }));

  test('no valid pair ends in an error, however unrelated', () =>
    check(async ({ base, material, text, run, roll }) => {
      const heads = [
        '',
        'BASE <http://other.example/a/>\n<r> <p> <#o> .\n',
        '<r> <p> <../o> .\n',
        'BASE <sub/>\nPREFIX r: <>\nr:a <p> <o> .\n',
      ];
      const [old, wanted] = [await text(base), await text(material)].map((each) =>
        withComments(heads[roll(4)] + each + '\n' + heads[roll(3)], roll),
      );
      expect(isSameGraph(await run(old, wanted), wanted)).toBe(true);
    }));
});
