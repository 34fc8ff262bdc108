import { sameItems } from '../../base/collections.js';
import type { Warn } from '../../base/errors.js';
import { visible } from '../../base/text/sanitize.js';
import { SIDES, three, type Three } from '../../base/three-way.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { sameness } from '../../compare/isomorphism.js';
import { format } from '../../format/format.js';
import { merge, mergeAncestors } from '../../merge/merge.js';
import { Settings } from '../../node/config/settings.js';
import { settingsOutsideCheckout } from '../../node/config/sparse.js';
import { isPrttlignored } from '../../node/files/ignore.js';
import { syntaxOf } from '../../node/files/paths.js';
import { readInput } from '../../node/files/read.js';
import { Refusal, toProblem } from '../../node/problem.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { tuneEngine } from '../../node/v8-flags.js';
import { isLineBased, type Style, type Syntax } from '../../options/style.js';
import { decode } from '../../parse/decode.js';
import { ParsedTerms } from '../../parse/lexer/token-cache.js';
import { parse } from '../../parse/parse.js';
import { mergeText } from './git-merge-file.js';
import { warnOf, WORKER_STATUS, type MergedFile, type MergeRequest } from './request.js';

// The process that merges triples. It prints the result, and changes no file.

async function mergeTriples(request: MergeRequest): Promise<MergedFile> {
  const { files, path, markers } = request;
  const syntax = syntaxOf(path) ?? 'turtle';
  if (isLineBased(syntax)) throw new Refusal('N-Triples and N-Quads are never rewritten');
  const readAbsent = settingsOutsideCheckout();
  if (await isPrttlignored(path, readAbsent)) {
    throw new Refusal('the file is listed in .prttlignore');
  }
  const texts = three((name) => readInput(files[name]));
  await tuneEngine(texts.ours.length, true);
  // Git hands over the text as the repository stores it, whatever line ending the checkout has.
  const options = {
    ...(await new Settings({}, undefined, readAbsent).styleOf(path)),
    syntax,
    endOfLine: 'auto' as const,
  };
  if (request.isAncestor) {
    return { content: Buffer.from(await mergeAncestors(texts, options)), isClean: true };
  }

  const onWarning: Warn = (warning) => warnOf(request, warning);
  const { text, conflicts } = await merge(texts.base, texts.ours, texts.theirs, {
    ...options,
    markers,
    onWarning,
  });
  for (const { message } of conflicts) {
    stderr.write(`${visible(`${path}: conflict: ${message}`)}\n`);
  }
  const content = Buffer.from(text);
  if (conflicts.length > 0) return { content, isClean: false };
  return {
    content: (await asGoodByLines(request, texts, content, options)) ?? content,
    isClean: true,
  };
}

/** Git's merge of the lines, if that spares a file that nobody formats, and says the same. */
async function asGoodByLines(
  request: MergeRequest,
  texts: Three<Buffer>,
  merged: Buffer,
  options: Partial<Style> & { syntax: Syntax },
): Promise<Uint8Array | undefined> {
  try {
    const { content, isClean } = mergeText(request);
    if (!isClean || merged.equals(content)) return undefined;
    for (const side of SIDES) {
      if (texts[side].equals(Buffer.from(await format(texts[side], options)))) return undefined;
    }

    const terms = new ParsedTerms();
    const [a, b] = [merged, content].map((bytes) =>
      parse(
        decode(bytes, () => undefined),
        { syntax: options.syntax, terms },
      ),
    );
    const keepsComments =
      options.comments === 'remove' || sameItems(a!.commentTexts.sort(), b!.commentTexts.sort());
    return keepsComments && sameness(new IndexedDocument(a!), new IndexedDocument(b!)) === 'same'
      ? content
      : undefined;
  } catch {
    // There is no git, or its lines are not Turtle.
    return undefined;
  }
}

void runCommand(async ([json]) => {
  const request = JSON.parse(json!) as MergeRequest;
  try {
    const { content, isClean } = await mergeTriples(request);
    stdout.writeExactly(content);
    return isClean ? WORKER_STATUS.clean : WORKER_STATUS.conflicts;
  } catch (error) {
    warnOf(request, toProblem(error));
    return WORKER_STATUS.failed;
  }
});
