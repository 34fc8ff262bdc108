import fc from 'fast-check';
import rdfCanonize from 'rdf-canonize';
import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { RUNS } from '../support/arbitraries.js';
import { limitTest } from '../support/limits.js';
import { errorOf, formatBody, labelsIn, range } from '../support/turtle.js';

describe('canonical labels', () => {
  test('are those of rdf-canonize', async () => {
    const node = fc.nat(5).map((index) => `_:n${index}`);
    const object = fc.oneof(node, fc.constantFrom('<x:o>', '"a\\n\\"é"@en', '"1"^^<x:t>'));
    const triple = fc.tuple(node, fc.constantFrom('<x:p>', '<x:q>'), object);
    const property = fc.asyncProperty(fc.array(triple), async (triples) => {
      const text = [...new Set(triples.map((terms) => `${terms.join(' ')} .\n`))].join('');
      const options = {
        algorithm: 'RDFC-1.0',
        inputFormat: 'application/n-quads',
        maxWorkFactor: 6,
      };
      const canonical = await rdfCanonize.canonize(text, options);
      expect(await format(text, { canonicalize: true, labelAllBlankNodes: true })).toBe(
        await format(canonical, { labelAllBlankNodes: true }),
      );
    });
    await fc.assert(property, RUNS);
  });

  test('work beside forty identical nested nodes', async () => {
    const twins = range(40).map(() => '[ :q [ :r 1 ] ]');
    const output = await formatBody(`:s :p ${twins.join()} ; :q _:a ; :r _:a .`, {
      canonicalize: true,
    });
    expect(output.match(/:r 1/g)).toHaveLength(40);
    expect(labelsIn(output).join()).toMatch(/^_:c14n\d+$/);
  });

  const clique = range(12).flatMap((a) => range(12).map((b) => `_:n${a} <p> _:n${b} .`));
  const ring = range(3000).map((n) => `_:n${n} <p> _:n${(n + 1) % 3000} .`);

  limitTest.each([
    ['clique', clique],
    ['ring', ring],
  ])('stop at the work limit on a %s, which stable labels can do', async (_, triples) => {
    expect(await errorOf(triples.join('\n'), { canonicalize: true })).toMatchObject({
      code: 'too-complex',
      message: expect.stringContaining('--blank-node-labels stable'),
    });
    const stable = (each) => format(each.join('\n'), { blankNodeLabels: 'stable' });
    expect(await stable(triples.toReversed())).toBe(await stable(triples));
  });
});

describe('stable labels', () => {
  const labelsOf = async (body) => labelsIn(await formatBody(body, { blankNodeLabels: 'stable' }));
  const shape = (rest) => `:a :p _:n . :b :p _:n . _:n sh:path :age ; ${rest} .`;

  // Users' files hold these labels, so they can never change.
  test.each([
    [shape('sh:minCount 1'), ['_:b593732de']],
    [':a :p _:n . :b :p _:n .', ['_:bb092ecf0']],
    [':a :p _:m , _:n . :b :p _:m , _:n .', ['_:b775fa677', '_:b775fa677_2']],
  ])('of %s are fixed', async (body, labels) => {
    expect(await labelsOf(body)).toEqual(labels);
  });

  test('stay when another property or a reference changes', async () => {
    expect(await labelsOf(shape('sh:minCount 2 . :c :p _:n'))).toEqual(
      await labelsOf(shape('sh:minCount 1')),
    );
  });

  test('go to a node that needs a label and has none', async () => {
    expect(
      labelsIn(await formatBody(':s :p [ :q 1 ] .', { labelAllBlankNodes: true })).join(),
    ).toMatch(/^_:b[0-9a-f]{8}$/);
  });
});
