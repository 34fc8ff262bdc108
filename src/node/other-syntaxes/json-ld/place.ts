/** An expanded document has no places. So this finds the first of some names that the text has as a string. */
export function offsetOf(text: string, names: readonly string[]): number {
  for (const name of names) {
    const offset = text.indexOf(JSON.stringify(name));
    if (offset >= 0) return offset;
  }
  // An IRI may be written with a prefix, a language tag in capitals, and a number has no quotes.
  const end = names[0]?.split(/[#/]/).at(-1);
  return end ? Math.max(text.toLowerCase().indexOf(end.toLowerCase()), 0) : 0;
}
