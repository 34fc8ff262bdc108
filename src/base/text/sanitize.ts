// Makes the text of a file, or its name, safe to print.

// Control characters, and those that reorder or break the text around them.
const UNSAFE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** One line of text that cannot command a terminal. */
export function visible(text: string): string {
  return text.replace(UNSAFE, numericEscape);
}

/** Changes each line that the runner of a CI job would take for a command, such as `::error::`. */
export function defused(text: string): string {
  return text.replace(/^(?=[^\S\n\r]*::)/gm, '| ').replace(/##(?=(?:vso)?\[)/g, '## ');
}

export function inert(line: string): string {
  return defused(visible(line));
}

// UCHAR
export function numericEscape(character: string): string {
  const digits = character.codePointAt(0)!.toString(16).toUpperCase();
  return digits.length > 4 ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`;
}
