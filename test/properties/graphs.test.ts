import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, PrttlError } from '../../src/index.js';
import {
  dataset,
  dice,
  directives,
  options,
  RUNS,
  SYNTAXES,
  written,
} from '../support/arbitraries.js';
import { expectPromisesKept } from '../support/oracle.js';

test.each(SYNTAXES)('%s keeps its graph, and settles in one pass', async (syntax, quads) => {
  const property = fc.asyncProperty(
    directives,
    quads,
    options,
    dice,
    async (head, body, style, newDice) => {
      await expectPromisesKept(head + written(body, newDice()), { ...style, syntax });
    },
  );
  await fc.assert(property, RUNS);
});

test.each(SYNTAXES)('%s has one form for one graph', async (syntax, quads) => {
  const property = fc.asyncProperty(
    directives,
    quads,
    options,
    dice,
    async (head, body, given, newDice) => {
      const subjectOrder = given.subjectOrder === 'input' ? 'name' : given.subjectOrder;
      const style = { ...given, syntax, subjectOrder, blankNodeOrder: 'content', keepOrder: false };
      const relabel = (style.blankNodeLabels ?? 'keep') !== 'keep';
      const roll = newDice();
      const output = await format(head + written(body, roll), style);
      expect(await format(head + written(body, roll, { relabel }), style)).toBe(output);
      if (!relabel) return;
      // Another layout is another spelling, with nested nodes, lists and annotations.
      const nested = await format(head + written(body, roll), { syntax, blankNodeOrder: 'input' });
      expect(await format(nested, style)).toBe(output);
    },
  );
  await fc.assert(property, RUNS);
});

test('damaged input gives a located error or a correct result', async () => {
  const junk = fc.constantFrom(
    '',
    ...'"\'\\<>()[]{}|.,;:#@^~_ \n0a',
    '"""',
    '<<',
    '>>',
    '{|',
    '\\u',
    '\0',
  );
  const property = fc.asyncProperty(
    directives,
    dataset,
    junk,
    dice,
    async (head, body, insert, newDice) => {
      const roll = newDice();
      const characters = [...(await format(head + written(body, roll), { syntax: 'trig' }))];
      characters.splice(roll(characters.length + 1), [0, 1, 3, Infinity][roll(4)], insert);
      const text = characters.join('');
      const error = await format(text, { syntax: 'trig' }).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (!error) {
        await expectPromisesKept(text, { syntax: 'trig' }).catch((failure) => {
          // The oracle also wants well-formed IRIs, which the grammar does not.
          if (!/Parser error.*(?:IRI|scheme|host|port)/.test(failure.message)) throw failure;
        });
        return;
      }
      expect(error).toBeInstanceOf(PrttlError);
      expect(error.line, error.message).toBeGreaterThan(0);
      expect(error.column).toBeGreaterThan(0);
    },
  );
  await fc.assert(property, RUNS);
});
