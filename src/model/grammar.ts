// Terminals of the Turtle grammar, as regular expression source. They match UTF-16 code units:
// the text is well formed, so the two surrogate ranges stand for U+10000 to U+EFFFF.

export const PN_CHARS_BASE =
  'A-Za-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uDB7F\\uDC00-\\uDFFF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
export const PN_CHARS_U = `${PN_CHARS_BASE}_`;
export const PN_CHARS = `\\u0300-\\u036F${PN_CHARS_U}0-9\\u00B7\\u203F\\u2040\\-`;
export const PN_PREFIX = `[${PN_CHARS_BASE}](?:[${PN_CHARS}.]*[${PN_CHARS}])?`;
export const BLANK_LABEL = `[${PN_CHARS_U}0-9](?:[${PN_CHARS}.]*[${PN_CHARS}])?`;
/** What PN_LOCAL_ESC may escape, as the inside of a character class. */
export const LOCAL_ESCAPABLE = "_~.!$&'()*+,;=/?#@%\\-";
/** What IRIREF excludes, as the inside of a character class. */
export const NOT_IN_IRI = '\\x00-\\x20<>"{}|^`\\\\';
export const LANGUAGE_TAG = '[a-zA-Z]+(?:-[a-zA-Z0-9]+)*';

export const INTEGER = '[+-]?\\d+';
export const DECIMAL = '[+-]?\\d*\\.\\d+';
export const DOUBLE = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)[eE][+-]?\\d+';

/** A pattern that matches only if the whole text is the given terminal. */
export function whole(terminal: string): RegExp {
  return new RegExp(`^(?:${terminal})$`);
}
