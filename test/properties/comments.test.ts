import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { LAYOUT_NAMES } from '../../src/options/layouts.js';
import {
  dice,
  directives,
  options,
  RUNS,
  shuffled,
  SYNTAXES,
  written,
} from '../support/arbitraries.js';
import { withComments } from '../support/comments.js';
import { expectPromisesKept } from '../support/oracle.js';

const IN_EACH_LAYOUT = SYNTAXES.flatMap(([syntax, quads]) =>
  LAYOUT_NAMES.map((layout) => [syntax, layout, quads]),
);

test.each(IN_EACH_LAYOUT)(
  'comments at any gaps of %s are kept in the layout %s, and settle in one pass',
  async (syntax, layout, quads) => {
    const property = fc.asyncProperty(
      directives,
      quads,
      fc.option(options),
      options,
      dice,
      async (head, body, before, style, newDice) => {
        const roll = newDice();
        const flat = head + written(body, roll);
        const text = before ? await format(flat, { ...before, syntax }) : flat;
        await expectPromisesKept(withComments(text, roll), { ...style, syntax, layout });
      },
    );
    await fc.assert(property, RUNS);
  },
);

test('a comment above a subject or predicate is still above it', async () => {
  const name = fc.constantFrom('<a>', '<b>', '<c>', '<d>');
  const objects = fc.array(fc.constantFrom('1', '2', '<a>', '[ <x> 1 ; <y> 2 ]', '( 1 2 )'), {
    minLength: 1,
    maxLength: 3,
  });
  const statements = fc.uniqueArray(
    fc.tuple(
      name,
      fc.uniqueArray(fc.tuple(name, objects), { minLength: 1, selector: ([key]) => key }),
    ),
    { selector: ([key]) => key },
  );

  const property = fc.asyncProperty(statements, options, dice, async (body, style, newDice) => {
    const roll = newDice();
    const above = (role, term) => `${roll(2) ? `# ${role} ${term}\n` : ''}${term}`;
    const text = shuffled(body, roll).map(([subject, properties]) => {
      const lines = properties.map(
        ([predicate, values]) => `${above('predicate', predicate)} ${values.join(', ')}`,
      );
      return `${above('subject', subject)}\n${lines.join(' ;\n')} .\n`;
    });
    const lines = (await expectPromisesKept(text.join('\n'), style)).split('\n');
    lines.forEach((line, index) => {
      const [, role, term] = /# (\w+) (\S+)/.exec(line) ?? [];
      const next = lines.slice(index).find((each) => !each.includes('#'));
      if (role) expect(next).toMatch(new RegExp(role === 'subject' ? `^${term}` : `^\\s+${term}`));
    });
  });
  await fc.assert(property, RUNS);
});

// Longer random runs have found these.
test.each([
  ['<s> <p> ( 1 """a\n""" #1\n    #2\n) .', {}],
  ['<s> a [ #1\n        #2\n] .', { layout: 'topbraid', indentation: 4 }],
  ['<s> <p> [ #1\n\n#2\n] .', { layout: 'protege', indentation: 'tab' }],
  [
    '_:n <p> <<( <a> <p> <o> )>> . <a> <p> _:n . << _:n <p> <a>\n#### x\n>> <q> _:n . <c> <p> _:n .',
    { layout: 'protege', headings: 'ruled', subjectOrder: 'topological' },
  ],
])('%j settles under %j', (text, style) => expectPromisesKept(text, style));
