// Decides between the two ways to start: formatting once, and keeping the text.
import { plural } from '../base/text/plural.js';
import type { Forecast } from './forecast.js';

const MAX_FILES_NAMED = 2;
/** With this share of the lines in generated files, formatting is undone too often to be worth it. */
const MOSTLY_GENERATED = 0.5;
/** A maintainer would merge a first commit of this share of the lines, or of so few lines. */
const MODEST = { share: 0.2, lines: 50 };

/** `scripts` are the files that run another serializer. With no reason, formatting is the better way. */
export function reasonsToKeepText(forecast: Forecast, scripts: readonly string[]): string[] {
  const { lines, changed, withPartedComments, generated, generatedShare } = forecast;
  const some = (paths: readonly string[]): string =>
    `${plural(paths.length, 'file')} (${paths.slice(0, MAX_FILES_NAMED).join(', ')}${paths.length > MAX_FILES_NAMED ? ', …' : ''})`;
  return [
    withPartedComments.length > 0 &&
      `formatting would part comments from their statements in ${some(withPartedComments)}`,
    generatedShare >= MOSTLY_GENERATED &&
      `a program writes ${some(generated)}, and would undo the formatting at each save`,
    scripts.length > 0 &&
      `another serializer is named in ${some(scripts)}, and may undo the formatting`,
    changed > Math.max(MODEST.lines, MODEST.share * lines) &&
      `formatting would rewrite ${Math.round((100 * changed) / lines)}% of the lines`,
  ].filter((reason) => reason !== false);
}
