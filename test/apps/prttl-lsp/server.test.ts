import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { editsTo } from '../../../src/apps/prttl-lsp/edits.js';
import { RUNS } from '../../support/arbitraries.js';
import { applied, connect, PRTTL_LSP } from '../../support/lsp.js';
import { isInstalled, MESSY, scratch, TIDY } from '../../support/scratch.js';
import { range } from '../../support/turtle.js';

test('edits give exactly the new text, and split no character', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', ';', '\n', '\r\n', '\r', '😀', '😁'),
    maxLength: 30,
  });
  const property = fc.property(text, text, (before, after) => {
    const edits = editsTo(after, TextDocument.create('', '', 0, before));
    expect(applied(before, edits)).toBe(after);
    expect(edits.every(({ newText }) => newText.isWellFormed())).toBe(true);
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 10 });
});

test('another margin changes only the margins', async () => {
  const client = await connect(scratch());
  const edits = await (await client.open('a.ttl', TIDY.replaceAll('  ', '\t'))).edits();
  expect(edits.map(({ range, newText }) => [range.end.character, newText])).toEqual(
    range(3).map(() => [1, '  ']),
  );
});

test('the config counts at once, also for a buffer with no name, and a broken one is shown', async () => {
  const dir = scratch({ '.prttlignore': 'ignored.ttl' });
  const client = await connect(dir);
  const document = await client.open('new/a.ttl', MESSY);
  expect(await document.formatted()).toBe(TIDY);
  dir.write('.prttlrc.json', '{ "indentation": "tab" }');
  for (const each of [
    document,
    await client.open('untitled:1', MESSY),
    await client.open('file://', MESSY),
  ]) {
    expect(await each.formatted()).toBe(TIDY.replaceAll('  ', '\t'));
  }
  for (const name of ['ignored.ttl', 'a.nt']) {
    expect(await (await client.open(name, '<x:s>  <x:p> <x:o> .')).edits()).toBeNull();
  }

  dir.write('.prttlrc.json', '{ "indent": 3 }');
  expect(await document.edits()).toBeNull();
  expect(client.messages).toEqual([
    expect.stringMatching(/\.prttlrc\.json.*did you mean "indentation"/),
  ]);
  await expect
    .poll(() => client.published.at(-1)?.diagnostics[0]?.code, { timeout: 60_000 })
    .toBe('config');
});

test('an error stands at its UTF-16 column, and nothing is edited', async () => {
  const client = await connect(scratch());
  const document = await client.open('a.ttl', '<s>  <p> 1 .\r\n<s> <p> "😀😀", no:name .');
  const range = { start: { line: 1, character: 16 }, end: { line: 1, character: 23 } };
  expect(await client.diagnostics()).toMatchObject([
    { severity: 1, code: 'undeclared-prefix', range },
  ]);
  expect(await document.edits()).toBeNull();
});

test('a warning is shown', async () => {
  const client = await connect(scratch());
  await client.open('a.ttl', 'PREFIX a: <x:> a:s a:p 1 .\nPREFIX a: <y:> a:s a:p 1 .');
  expect(await client.diagnostics()).toMatchObject([
    { severity: 2, range: { start: { line: 1 } } },
  ]);
});

test('a burst of keys is not checked key by key', async () => {
  const client = await connect(scratch());
  const document = await client.open('a.ttl', '');
  await Promise.all(range(200).map((n) => document.change(n + 1, [{ text: `<s> <p> ${n}` }])));
  await expect.poll(() => client.published.at(-1)?.version, { timeout: 60_000 }).toBe(200);
  expect(client.published.length).toBeLessThan(20);
});

test.each([
  ['# Title\n\n# Note\nmy:s a 1 .', '# Title\n\nPREFIX my: <x:>\n# Note\nmy:s a 1 .'],
  [
    '@prefix a: <a:> . # why\r\n\r\nmy:s a 1 .',
    '@prefix a: <a:> . # why\r\n@prefix my: <x:> .\r\n\r\nmy:s a 1 .',
  ],
  [
    'BASE <a:> <s> a xsd:int .',
    'BASE <a:>\nPREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n <s> a xsd:int .',
  ],
  ['unknown:s a 1 .', undefined],
])('the quick fix for %j', async (text, fixed) => {
  const client = await connect(scratch({ '.prttlrc.json': '{ "prefixes": { "my": "x:" } }' }));
  const document = await client.open('a.ttl', text);
  const [diagnostic] = await client.diagnostics();
  expect(await document.fixes(diagnostic.range)).toEqual(fixed ? [fixed] : []);
});

const NEOVIM_SCRIPT = `
local id = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.SERVER, '--stdio' }, root_dir = vim.fn.getcwd() })
vim.cmd('edit a.ttl')
vim.lsp.buf_attach_client(0, id)
local client = vim.lsp.get_client_by_id(id)
vim.wait(60000, function() return client.initialized end)
if vim.lsp.buf.format then vim.lsp.buf.format({ timeout_ms = 60000 }) else vim.lsp.buf.formatting_sync(nil, 60000) end
vim.cmd('write')
vim.api.nvim_buf_set_lines(0, -1, -1, false, { '<s> <p> "😀", no:name .' })
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
vim.fn.writefile({ found.lnum .. ':' .. found.col .. ' ' .. found.message }, 'diagnostic')
`;

test.runIf(process.env.TEST_INSTALL || isInstalled('nvim'))(
  'Neovim formats a buffer, and shows an error',
  () => {
    const dir = scratch({ 'a.ttl': MESSY, 'test.lua': NEOVIM_SCRIPT });
    const env = {
      NODE: process.execPath,
      SERVER: PRTTL_LSP,
      XDG_CACHE_HOME: dir.root,
      XDG_STATE_HOME: dir.root,
    };
    dir.must('nvim', ['--headless', '--clean', '-n', '-c', 'luafile test.lua', '-c', 'quitall!'], {
      env,
    });
    expect(dir.read('a.ttl')).toBe(TIDY);
    // Neovim counts bytes.
    expect(dir.read('diagnostic')).toMatch(/^4:16 undeclared prefix "no:"/);
  },
);

test('requests are refused before initialize and after shutdown', async () => {
  const { connection, open } = await connect(scratch(), undefined, null);
  const document = await open('a.ttl', MESSY);
  await expect(document.edits()).rejects.toMatchObject({ code: -32002 });
  await connection.sendRequest('initialize', { processId: null, capabilities: {} });
  // The notification that opened it was dropped.
  expect(await document.edits()).toBeNull();
  await connection.sendRequest('shutdown');
  await expect(document.edits()).rejects.toMatchObject({ code: -32600 });
});

test('rootUri names the workspace, and a URI that is no file has the syntax of its name', async () => {
  const dir = scratch({ '.prttlrc.json': '{ "indentation": "tab" }' });
  const client = await connect(dir, undefined, { rootUri: pathToFileURL(dir.root).href });
  const formatted = async (uri, text) => (await client.open(uri, text)).formatted();
  expect(await formatted('untitled:1', MESSY)).toBe(TIDY.replaceAll('  ', '\t'));
  const triples = '<x:b> <x:p> "1" .\n<x:a> <x:p> "1" .\n';
  expect(await formatted('vscode-vfs://github/o/r/a.nt', triples)).toBe(triples);
  expect(await formatted('vscode-vfs://github/o/r/a.trig?ref=x', '<g> {}')).toBe(
    'GRAPH <g> {\n}\n',
  );
});
