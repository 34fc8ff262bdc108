// A stand-in for the place of a file, so that its relative IRIs can be told and stay relative.
import { hasColonInFirstSegment } from '../../model/iri.js';

const SCHEME = 'x-prttl:';
const ROOT = `${SCHEME}//relative/`;
const FOLDER = 'x~/';
const DEPTH = 16;
const FOLDERS = new RegExp(`^${ROOT}((?:${FOLDER}){0,${DEPTH}})`);

export const STAND_IN_BASE = `${ROOT}${FOLDER.repeat(DEPTH)}x~file`;

/** Returns an IRI that was resolved against the stand-in as the relative reference that it was. */
export function asWritten(iri: string): string {
  if (!iri.startsWith(SCHEME)) return iri;
  if (!iri.startsWith(ROOT)) return iri.slice(SCHEME.length);
  const end = iri.slice(STAND_IN_BASE.length);
  if (iri.startsWith(STAND_IN_BASE) && /^(?:[#?]|$)/.test(end)) return end;
  const [start, folders = ''] = FOLDERS.exec(iri)!;
  const way = folders ? '../'.repeat(DEPTH - folders.length / FOLDER.length) : '/';
  const rest = iri.slice(start.length);
  return (
    (way || (rest === '' || /^[#?]/.test(rest) || hasColonInFirstSegment(rest) ? './' : '')) + rest
  );
}
