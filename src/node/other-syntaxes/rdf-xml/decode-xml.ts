// Decodes a document of XML by its byte order mark, or by the encoding that it declares.
import { errorAt } from '../../../base/text/location.js';
import { decode } from '../../../parse/decode.js';

/** The bytes 0x80 to 0x9F, which some versions of Node decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeXml(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  if (!declared || /^utf/i.test(declared)) return String(decode(bytes, () => undefined));
  try {
    const decoder = new TextDecoder(declared, { fatal: true });
    // A decoder gives this name to Latin-1 too.
    if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  } catch {
    const message = `this file cannot be read in the encoding "${declared}"; save it as UTF-8`;
    throw errorAt(start, start.indexOf(declared), 'invalid-input', message);
  }
  const latin1 = Buffer.from(bytes).toString('latin1');
  if (!declared.includes('1252')) return latin1;
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}
