// The check before writing, against a printer with faults.
import { expect, test, vi } from 'vitest';
import { parseArguments } from '../../src/apps/prttl/arguments/invocation.js';
import { runFormatter } from '../../src/apps/prttl/run.js';
import { merge } from '../../src/index.js';
import { stderr } from '../../src/node/report/terminal.js';
import { scratch } from '../support/scratch.js';
import { errorOf } from '../support/turtle.js';

const fault = vi.hoisted(() => ({ from: '', to: '' }));

vi.mock('../../src/format/print/print.js', async (original) => {
  const module = await original();
  const print = (...args) => {
    const printed = module.print(...args);
    return {
      ...printed,
      text: printed.text.constructor.of(String(printed.text).replace(fault.from, fault.to)),
    };
  };
  return { ...module, print };
});

const INPUT = `BASE <http://x/>
# note
<s> <list> ( 1 2 ) ; <p> "a"@en , [ <q> 3 ] , _:m , _:n . <t> <p> _:m , _:n . _:m <q> 4 .`;

test.each([
  ['changes a value', '"a"', '"b"', /lose the triple <http:\/\/x\/s> <http:\/\/x\/p> "a"@en/],
  ['changes the case of a tag', '@en', '@EN', /lose the triple .*"a"@en/],
  ['drops a triple', '_:m <q> 4 .', '', /lose the triple _:m <http:\/\/x\/q> "4"/],
  ['adds a triple', '<q> 4', '<q> 4 , 5', /gain the triple _:m <http:\/\/x\/q> "5"/],
  ['repeats one triple for another', '"a"@en', '_:m', /lose the triple .*"a"@en/],
  ['swaps list items', /1(\s+)2/, '2$11', /lose the triple .*first/],
  ['joins two nodes', /_:n/g, '_:m', /lose the triple .*_:n/],
  ['splits a node', '_:m <q>', '[] <q>', /lose the triple _:m/],
  ['drops a comment', '# note', '', /lose the comment # note/],
  ['doubles a comment', '# note', '# note\n# note', /gain the comment # note/],
  ['writes invalid Turtle', '<q> 4', '<q>', /would be invalid/],
])('a printer that %s is caught', async (_, from, to, message) => {
  Object.assign(fault, { from, to });
  expect(await errorOf(INPUT)).toMatchObject({
    code: 'verification',
    message: expect.stringMatching(message),
  });
});

test('a merge is checked too', async () => {
  Object.assign(fault, { from: '2', to: '3' });
  await expect(merge('', '<s> <p> 1 .', '<t> <p> 2 .')).rejects.toMatchObject({
    code: 'verification',
  });
});

test('the file stays as it was', async () => {
  Object.assign(fault, { from: '"a"', to: '"b"' });
  const directory = scratch({ 'a.ttl': INPUT });
  const write = vi.spyOn(stderr, 'write').mockImplementation(() => undefined);
  expect(await runFormatter(parseArguments([directory.path('a.ttl')]))).toBe(2);
  expect(write.mock.calls.join()).toContain('would lose the triple');
  expect(directory.read('a.ttl')).toBe(INPUT);
  expect(directory.list()).toEqual(['a.ttl']);
});
