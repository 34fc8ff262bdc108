// One page that needs no network. All that comes from a file passes through `escaped`.

import { groupBy } from '../../base/collections.js';
import { visible } from '../../base/text/sanitize.js';
import type { FileDiff } from '../result.js';
import type { Entry } from '../review/result.js';
import type { Report } from '../review/review.js';
import { SCRIPT, STYLE } from './html-assets.js';
import { overviewOf, remarkOn, titleOf } from './overview.js';
import { type NoteList, noteListsOf, riskLineOf } from './release-notes.js';
import { placeOf, type Row, rowsOfEntry } from './rows.js';
import { ACROSS_FILES, type Block, sectionsOf } from './sections.js';

const FILTERS = {
  removed: 'Removed',
  deprecated: 'Deprecated',
  renamed: 'Renamed',
  moved: 'Moved',
  added: 'New',
  logic: 'Logic or constraints',
  text: 'Text only',
};
type Filter = keyof typeof FILTERS;

const WORDS = { '+': 'added', '-': 'removed', '~': 'changed', '>': 'moved', '=': 'same' };
/** A list of the summary shows so many terms before it is unfolded. */
const FIRST_TERMS = 12;
/** A list with a longer name has one term on each line. */
const MAX_NAME = 30;

export function asHtml(report: Report, withChanges: boolean): string {
  const { release } = report.review;
  const remarks = report.files.flatMap((file) => {
    const remark = remarkOn(file);
    return remark ? `<li><code>${escaped(titleOf(file))}</code>: ${escaped(remark)}</li>` : [];
  });
  const isUnchanged = report.files.every(({ diff, caveat }) => diff?.verdict === 'same' && !caveat);
  const title = report.title === undefined ? 'Graph diff' : `Graph diff: ${escaped(report.title)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p class="quiet">${overviewOf(report)}</p>
<p class="risk ${release.risk}">${isUnchanged ? 'No graph has changed.' : escaped(riskLineOf(release))}</p>
</header>
<main>
<dl id="summary">
${noteListsOf(release)
  .map((list) => noteList(list, withChanges))
  .join('\n')}
</dl>
${remarks.length > 0 ? `<ul class="quiet">${remarks.join('\n')}</ul>` : ''}
${withChanges && !isUnchanged ? changesOf(report) : ''}
</main>
</body>
</html>
`;
}

function noteList({ heading, items, terms }: NoteList, hasLinks: boolean): string {
  const shown = items.map((item, index) => {
    const { name, label } = terms[index]!;
    // Where there is a label, a long name steps back.
    const isQuiet = label !== undefined && name.length > MAX_NAME;
    const text = escaped(item).replace(escaped(name), (own) =>
      isQuiet ? `<small>${own}</small>` : own,
    );
    return `<li>${hasLinks ? `<a href="#changes" data-find="${escaped(name)}">${text}</a>` : text}</li>`;
  });
  const isLong = terms.some(({ name }) => name.length > MAX_NAME);
  const rest = shown.splice(isLong ? FIRST_TERMS / 2 : FIRST_TERMS);
  const more = `<details><summary>${rest.length} more</summary><ul>${rest.join('\n')}</ul></details>`;
  return `<dt>${heading} <span class="quiet">${items.length}</span></dt>
<dd${isLong ? ' class="long"' : ''}><ul>${shown.join('\n')}</ul>${rest.length > 0 ? more : ''}</dd>`;
}

function changesOf(report: Report): string {
  const used = new Set<Filter>();
  const sections = sectionsOf(withGroupedEdits(report)).flatMap(({ file, blocks }) => {
    const cards = blocks.map((block) => {
      const filters = filtersOf(block);
      for (const filter of filters) used.add(filter);
      const { source } = block;
      const iris = (source && 'members' in source ? source.members : [source]).flatMap(
        (each) => each?.iri ?? [],
      );
      const repeats = source && 'isRepeat' in source ? ' data-repeats hidden' : '';
      return `<article data-kinds="${filters.join(' ')}" data-iris="${escaped(iris.join(' '))}"${repeats}>${card(block, file)}</article>`;
    });
    const title = escaped(file ? titleOf(file) : ACROSS_FILES);
    return cards.length > 0 ? `<section><h3>${title}</h3>\n${cards.join('\n')}</section>` : [];
  });
  const buttons = Object.entries(FILTERS)
    .filter(([filter]) => used.has(filter as Filter))
    .map(([filter, name]) => `<button aria-pressed="false" value="${filter}">${name}</button>`);
  return `<h2 id="changes">Changes</h2>
<div id="tools" hidden>
<input type="search" aria-label="Search the changes" placeholder="Search names, IRIs, labels and values">
<div role="group" aria-label="Kinds of change">${buttons.join('')}</div>
<output class="quiet"></output>
</div>
${sections.join('\n')}
<script>${SCRIPT}</script>`;
}

/** Puts each grouped edit on the card of its term too. A card that has nothing else shows only in a search. */
function withGroupedEdits(report: Report): Report {
  const { entries, massEdits } = report.review;
  const keyOf = (entry: Entry): unknown =>
    entry.iri ? JSON.stringify([entry.iri, entry.graph, entry.files]) : entry;
  const members = massEdits.flatMap((each) => (each.pattern === 'subjects' ? [] : each.members));
  const own = new Set(entries);
  const cards = [...groupBy([...entries, ...members], keyOf).values()].map((all) => ({
    ...all[0]!,
    changes: all.flatMap(({ changes }) => changes),
    ...(!own.has(all[0]!) && { isRepeat: true }),
  }));
  return { ...report, review: { ...report.review, entries: cards } };
}

function filtersOf({ source, rows }: Block): Filter[] {
  if (!source) return rows[0]!.sign === '>' ? ['renamed'] : [];
  const entries = 'members' in source ? source.members : [source];
  const filters = entries.flatMap(({ status, changes, replacedBy, oldFile }): Filter[] => {
    if (status === 'added' || status === 'removed') return [status];
    const aspect = changes.some((each) => each.aspect === 'logic') ? 'logic' : 'text';
    return [
      ...(status === 'renamed' ? [status] : []),
      ...(oldFile === undefined ? [] : ['moved' as const]),
      ...(replacedBy ? ['deprecated' as const] : []),
      ...(changes.length > 0 ? ([aspect] as const) : []),
    ];
  });
  return [...new Set(filters)];
}

function card({ rows, source }: Block, file: FileDiff | undefined): string {
  const lines = (some: readonly Row[]): string => some.map((row) => line(row, file)).join('');
  const own = lines(rows);
  if (!source || !('members' in source)) return own;
  const members = source.members.map((each) => lines(rowsOfEntry(each, true)));
  return `${own}<details><summary>Show all ${members.length}</summary>${members.join('\n')}</details>`;
}

function line({ sign, depth, stretches, at }: Row, file: FileDiff | undefined): string {
  const parts = stretches.map(({ text, mark }) => {
    const tag = mark && (mark === 'added' ? 'ins' : 'del');
    return tag ? `<${tag}>${escaped(text)}</${tag}>` : escaped(text);
  });
  const place = at ? ` <small>${escaped(placeOf(at, file))}</small>` : '';
  return `<p class="${WORDS[sign]} d${depth}"><b>${escaped(sign)}</b> ${parts.join('')}${place}</p>`;
}

function escaped(text: string): string {
  return visible(text).replace(/[&<>"']|#(?=#)/g, (each) => `&#${each.charCodeAt(0)};`);
}
