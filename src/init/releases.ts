// Finds the published releases among the files of a repository. Others rely on their bytes.

export interface Release {
  /** A file, or a folder with `/` at its end. */
  readonly path: string;
  readonly reason: string;
}

const VERSION = String.raw`v?(?:\d+(?:\.\d+)+|\d{4}-\d\d-\d\d)`;
const ARCHIVE = /^(?:.*?\/)??archive[sd]?\//i;
const RELEASE = new RegExp(
  String.raw`^(?:.*?/)??(?:releases?|versions)/(?:v?\d[^/]*/|[^/]*${VERSION}[^/]*$)`,
  'i',
);
const VERSIONED = new RegExp(String.raw`[-_.]${VERSION}(?=\.\w+$)`, 'i');

/** If every file looks like a release, they are what people edit, and none is. */
export function releasesAmong(paths: readonly string[]): Release[] {
  const all = new Set(paths);
  const found = paths.map((path): Release | undefined => {
    const [archive, release] = [ARCHIVE, RELEASE].map((pattern) => pattern.exec(path)?.[0]);
    if (archive) return { path: archive, reason: 'an archive' };
    if (release) return { path: release, reason: 'a published release' };
    const current = path.replace(VERSIONED, '');
    return current !== path && all.has(current)
      ? { path, reason: `a published release of ${current}` }
      : undefined;
  });
  if (!found.includes(undefined)) return [];
  return [...new Map(found.flatMap((each) => (each ? [[each.path, each]] : []))).values()];
}

export function isIn({ path: release }: Release, path: string): boolean {
  return release.endsWith('/') ? path.startsWith(release) : path === release;
}
