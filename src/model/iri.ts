// Reference resolution (RFC 3986, section 5), extended to bases that are themselves relative:
// a formatter does not know where the file is stored, and its output must hold wherever that is.

const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:/;
const PARTS = /^([A-Za-z][A-Za-z0-9+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s;
const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;

export function isAbsolute(iri: string): boolean {
  return SCHEME.test(iri);
}

/** Resolves a reference. Against a relative base, the result is relative to the same unknown. */
export function resolveIri(reference: string, base: string | undefined): string {
  if (base === undefined || isAbsolute(reference)) return reference;
  const [, , authority, path = '', query, fragment = ''] = PARTS.exec(reference)!;
  const [, scheme = '', baseAuthority = '', basePath = '', baseQuery = ''] = PARTS.exec(base)!;

  if (authority === undefined && path === '') {
    return scheme + baseAuthority + basePath + (query ?? baseQuery) + fragment;
  }
  const standsAlone = authority !== undefined || path.startsWith('/');
  const merged = standsAlone ? path : directoryOf(basePath, scheme, baseAuthority) + path;
  const origin = scheme + (authority ?? baseAuthority);
  return origin + (scheme ? removeDotSegments(merged) : merged) + (query ?? '') + fragment;
}

function directoryOf(path: string, scheme: string, authority: string): string {
  if (authority && path === '') return '/';
  // A relative base is itself resolved first, which turns a last `..` into a directory.
  if (!scheme && /(?:^|\/)\.\.?$/.test(path)) return `${path}/`;
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function removeDotSegments(path: string): string {
  if (!DOT_SEGMENT.test(path)) return path;
  const rooted = path.startsWith('/');
  const segments = path.slice(rooted ? 1 : 0).split('/');
  const kept: string[] = [];
  segments.forEach((segment, index) => {
    if (segment === '..') kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  });
  return (rooted ? '/' : '') + kept.join('/');
}

/** Separates namespace and local name in an IRI that only a prefixed name can spell. */
export const SEAM = ' ';
const STAND_IN_BASE = `x://host/${'folder/'.repeat(8)}file?query`;

/**
 * The IRI of a prefixed name. A relative namespace is resolved before the local name is added, so
 * with `PREFIX : <>` the name `:a` is not `<a>`. Such an IRI keeps a seam between its two parts.
 */
export function expandName(namespace: string, local: string): string {
  const joined = namespace + local;
  if (isAbsolute(namespace)) return joined;
  const meansTheSame =
    resolveIri(joined, STAND_IN_BASE) === resolveIri(namespace, STAND_IN_BASE) + local;
  return meansTheSame && !hasColonInFirstSegment(joined) ? joined : namespace + SEAM + local;
}

/** A reference that starts like this is an absolute IRI, or no reference at all. */
export function hasColonInFirstSegment(reference: string): boolean {
  return /^[^/?#]*:/.test(reference);
}

/** An IRI up to its last `/` or `#`. A local name holds neither. */
export function stemOf(iri: string): string {
  // `lastIndexOf` is a call into the engine, and this runs for every IRI.
  let end = iri.length;
  while (end > 0 && iri[end - 1] !== '/' && iri[end - 1] !== '#') end--;
  return iri.slice(0, end);
}

/** What follows the last `/` or `#` of an IRI. */
export function localNameOf(iri: string): string {
  return iri.slice(stemOf(iri).length);
}

/** A reference with no `../` that resolves to an IRI, if there is one. */
export function relativeTo(base: string, iri: string): string | undefined {
  const sameDocument = iri === base || iri.startsWith(`${base}#`);
  const start = sameDocument ? base : base.slice(0, base.replace(/\?.*/s, '').lastIndexOf('/') + 1);
  if (!iri.startsWith(start)) return undefined;
  const reference = iri.slice(start.length);
  return !hasColonInFirstSegment(reference) && resolveIri(reference, base) === iri
    ? reference
    : undefined;
}

/** As `resolveIri`, for an IRI that may have a seam. */
export function resolveTerm(iri: string, base: string | undefined): string {
  const [namespace = '', local] = iri.split(SEAM);
  const resolved = resolveIri(namespace, base);
  return local === undefined ? resolved : expandName(resolved, local);
}
