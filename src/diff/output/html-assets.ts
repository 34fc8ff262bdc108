// The style and the script of the page. Neither holds anything from a file.

export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --card: #f6f8fa; --line: #d5dbe1; --ink: #1c2126;
  --quiet: #59636e; --link: #0a5cc2; --green: #17692f; --red: #b3202c; --amber: #815500;
  --on-green: #d4f5dc; --on-red: #ffe0de; --on-amber: #fff3c9 }
@media (prefers-color-scheme: dark) { :root { --page: #12161b; --card: #1a2027; --line: #333c46;
  --ink: #e3e8ee; --quiet: #9aa5b1; --link: #79b8ff; --green: #6fd68a; --red: #ff9490;
  --amber: #e6bd5a; --on-green: #173a24; --on-red: #4a1f22; --on-amber: #3b3014 } }
* { box-sizing: border-box }
[hidden] { display: none !important }
body { max-width: 68rem; margin: 0 auto; padding: 1rem 1rem 4rem; background: var(--page);
  color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: .5rem 0 0; font-size: 1.6rem }
h2 { margin: 2rem 0 .25rem; font-size: 1.25rem }
h3 { margin: 1.25rem 0 .5rem; font-size: .95rem; color: var(--quiet) }
a, summary { color: var(--link); cursor: pointer; text-decoration: none }
a:hover { text-decoration: underline }
.quiet { color: var(--quiet); font-weight: normal }
header p { margin: .25rem 0 1rem }
.risk { padding: .6rem .9rem; border-radius: 6px; background: var(--on-amber); font-weight: 600 }
.risk.breaking { background: var(--on-red) }
.risk.none { background: var(--on-green) }
dl { display: grid; grid-template-columns: minmax(9rem, max-content) 1fr; gap: .4rem 1.5rem; margin: 0 }
dt { font-weight: 600 }
dd, dd ul { margin: 0; padding: 0; min-width: 0 }
dd li { display: inline }
dd li:not(:last-child):after { content: ","; color: var(--quiet) }
dd.long li { display: block; margin-bottom: .2rem }
dd.long li:after { display: none }
small { color: var(--quiet); font-size: .8em; font-weight: normal }
#tools { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5rem;
  align-items: center; padding: .6rem 0; background: var(--page); border-bottom: 1px solid var(--line) }
#tools div { display: flex; flex-wrap: wrap; gap: .35rem }
input, button { padding: .35rem .75rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit }
input { flex: 1 1 17rem; font-size: 16px }
button { border-radius: 1rem; font-size: .85rem; cursor: pointer }
button[aria-pressed=true] { background: var(--link); border-color: var(--link); color: var(--page) }
article { margin: .4rem 0; padding: .5rem .75rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); content-visibility: auto; contain-intrinsic-size: auto 4rem }
article p { margin: .1rem 0; padding-left: 1.3rem; text-indent: -1.3rem; white-space: pre-wrap }
article b { display: inline-block; width: 1rem; text-indent: 0; font-family: monospace }
article > .d0 { font-weight: 600 }
article details { margin-left: 1.3rem; font-size: .92rem }
article .d1 { margin-left: 1.3rem; font-size: .92rem }
article .d2 { margin-left: 2.6rem; font-size: .92rem }
.added { color: var(--green) }
.removed { color: var(--red) }
.changed b { color: var(--amber) }
.moved b, .same b { color: var(--link) }
ins, del { padding: 0 .1em; border-radius: 3px }
ins { background: var(--on-green); color: var(--green) }
del { background: var(--on-red); color: var(--red) }
@media (max-width: 40rem) { dl { display: block } dd { margin-bottom: .6rem } #tools div { flex-wrap: nowrap; overflow-x: auto }
  #tools button { flex: none }
  article .d1, article details { margin-left: .5rem } article .d2 { margin-left: 1rem } }
`;

export const SCRIPT = `
const tools = document.getElementById('tools');
const [input, output] = tools.querySelectorAll('input, output');
const buttons = [...tools.querySelectorAll('button')];
const cards = [...document.querySelectorAll('article')].map((node) => ({
  node, kinds: node.dataset.kinds.split(' '), repeats: 'repeats' in node.dataset,
  text: (node.textContent + ' ' + node.dataset.iris).toLowerCase() }));
function show() {
  const words = input.value.toLowerCase().split(/[\\s<>]+/).filter(Boolean);
  const kinds = buttons.filter((each) => each.ariaPressed === 'true').map((each) => each.value);
  let shown = 0;
  for (const card of cards) {
    const fits = (words.length > 0 || !card.repeats) && words.every((word) => card.text.includes(word)) &&
      (kinds.length === 0 || kinds.some((kind) => card.kinds.includes(kind)));
    if (card.node.hidden === fits) card.node.hidden = !fits;
    shown += fits;
  }
  for (const section of document.querySelectorAll('section')) {
    section.hidden = !section.querySelector('article:not([hidden])');
  }
  output.value = shown + ' of ' + cards.filter((card) => words.length > 0 || !card.repeats).length;
}
input.addEventListener('input', show);
for (const button of buttons) {
  button.addEventListener('click', () => {
    button.ariaPressed = String(button.ariaPressed !== 'true');
    show();
  });
}
document.getElementById('summary').addEventListener('click', ({ target }) => {
  if (target.dataset.find === undefined) return;
  input.value = target.dataset.find;
  for (const button of buttons) button.ariaPressed = 'false';
  show();
});
tools.hidden = false;
show();
`;
