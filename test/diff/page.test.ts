import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asHtml } from '../../src/diff/output/html.js';
import { hasBrowser, launchBrowser } from '../support/browser.js';
import { reportOf } from '../support/review.js';
import { range } from '../support/turtle.js';

describe.runIf(hasBrowser)('the page, in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()), 60_000);
  afterAll(() => browser.close());

  async function open(files, options) {
    const page = await browser.newPage({ offline: true, ...options });
    const events = [];
    for (const name of ['request', 'pageerror', 'dialog']) page.on(name, () => events.push(name));
    await page.setContent(asHtml(await reportOf(files), true));
    const shown = () => page.locator('article:not([hidden])').count();
    return { page, events, shown };
  }

  test('searches and filters 5,000 changes', async () => {
    const terms = (word) =>
      range(4998)
        .map((n) => `:t${n} rdfs:label "${word}${n}x" .`)
        .join('\n');
    const { page, events, shown } = await open({
      'a.ttl': [`${terms('old')} :gone a owl:Class . :s :p 1 .`, `${terms('new')} :s :p 2 .`],
    });
    expect(await shown()).toBe(5000);
    await page.fill('input', 'NEW4711x');
    expect([await shown(), await page.textContent('output')]).toEqual([1, '1 of 5000']);
    await page.fill('input', '');
    await page.click('button[value=removed]');
    await page.click('button[value=logic]');
    expect(await shown()).toBe(2);
    await page.click('#summary a >> text=:gone');
    expect([await shown(), events]).toEqual([1, []]);
  });

  test.each([
    ['a desktop', 1280],
    ['a phone', 360],
  ])(
    'on %s, keeps its search in view, and finds a term by its IRI with its grouped edit',
    async (_, width) => {
      const terms = (value) =>
        range(60)
          .map((n) => `:t${n} :p ${value} ; :own ${n < 50 ? value + n : 0} .`)
          .join('\n');
      const { page, shown } = await open(
        { 'a.ttl': [terms(100), terms(200)] },
        { viewport: { width, height: 700 } },
      );
      expect(await shown()).toBe(51);
      await page.evaluate('scrollTo(0, document.body.scrollHeight)');
      const { y, height } = await page.locator('#tools').boundingBox();
      expect([
        y,
        height < 140,
        await page.evaluate('document.documentElement.scrollWidth'),
      ]).toEqual([0, true, width]);
      await page.fill('input', '<http://example.org/t55>');
      expect(await page.locator('article:not([hidden]) > .d1').allTextContents()).toEqual([
        '~ :p: 100 → 200',
      ]);
    },
  );

  test('keeps labels, literals and paths as text', async () => {
    const text = `"'></script><img src=x onerror=alert(1)>&amp;`;
    const { page, events } = await open({
      [`${text}.ttl`]: ['', `:s rdfs:label ${JSON.stringify(text)} .`],
    });
    expect(await page.textContent('h3')).toBe(`${text}.ttl`);
    expect(await page.textContent('#summary a')).toBe(`:s “${text}”`);
    expect([await page.locator('img, script').count(), events]).toEqual([1, []]);
  });

  test('fits a phone, and follows the dark mode', async () => {
    const files = { 'a.ttl': ['', `<x:${'long'.repeat(60)}> :p "${'word'.repeat(60)}" .`] };
    const { page } = await open(files, {
      viewport: { width: 360, height: 700 },
      colorScheme: 'dark',
    });
    const measure =
      '[document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]';
    expect(await page.evaluate(measure)).toEqual([360, 'rgb(18, 22, 27)']);
  });
});
