// Writes the names of some published vocabularies into the source, so that the lint needs no file of theirs.
import { readFileSync, writeFileSync } from 'node:fs';

const NAMESPACES = {
  dcat: 'http://www.w3.org/ns/dcat#',
  doap: 'http://usefulinc.com/ns/doap#',
  foaf: 'http://xmlns.com/foaf/0.1/',
  org: 'http://www.w3.org/ns/org#',
  prov: 'http://www.w3.org/ns/prov#',
  rr: 'http://www.w3.org/ns/r2rml#',
  schema: 'http://schema.org/',
  skosxl: 'http://www.w3.org/2008/05/skos-xl#',
  time: 'http://www.w3.org/2006/time#',
  vann: 'http://purl.org/vocab/vann/',
  vcard: 'http://www.w3.org/2006/vcard/ns#',
  void: 'http://rdfs.org/ns/void#',
};

const entries = Object.entries(NAMESPACES).map(([prefix, namespace]) => {
  const names = readFileSync(`node_modules/@vocabulary/${prefix}/${prefix}.nq`, 'utf8')
    .split('\n')
    .filter((line) => line.startsWith(`<${namespace}`))
    .map((line) => line.slice(namespace.length + 1, line.indexOf('>')))
    .filter((name) => /^[\w-]+$/.test(name));
  const lines = [...new Set(names)]
    .sort()
    .join(' ')
    .match(/\S.{0,92}(?= |$)/g);
  return `  ${prefix}: \`${lines.join('\n    ')}\`,\n`;
});
writeFileSync(
  'src/lint/published-names.ts',
  `// Written by \`node scripts/write-vocabularies.js\`, from the published file of each vocabulary.\nexport const PUBLISHED_NAMES = {\n${entries.join('')}};\n`,
);
