// GitHub Actions reads commands such as `::error file=…::message` from all that a step prints.
import { visible } from '../../base/text/sanitize.js';
import { pathInside } from '../files/paths.js';
import type { Problem } from '../problem.js';
import type { Severity } from './describe.js';

const COMMAND = /^\s*::|##\[/m;

function escape(text: string, reserved: RegExp): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase();
  return visible(text.replace(reserved, (character) => `%${hex(character).padStart(2, '0')}`));
}

export function annotation(severity: Severity, { path, line, column, message }: Problem): string {
  const root = process.env.GITHUB_WORKSPACE;
  const file = path && ((root && pathInside(root, path)) ?? pathInside('.', path) ?? path);
  const properties = Object.entries({ file, line, col: column, title: 'prttl' })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${severity} ${properties.join(',')}::${escape(message.replaceAll('##[', '## ['), /[%\r\n]/g)}\n`;
}

/** The errors among the annotations of some output. No line of a patch starts as they do. */
export function annotatedErrors(output: string): Problem[] {
  const unescape = (text: string): string =>
    text.replace(/%([0-9A-F]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return output.split('\n').flatMap((line) => {
    const [, path, message] = /^::error (?:file=([^,]*),)?[^:]*::(.*)/s.exec(line) ?? [];
    return message === undefined
      ? []
      : { path: path && unescape(path), message: unescape(message) };
  });
}

/** A patch, with commands turned off around it if it holds what looks like one. */
export function shielded(patch: Uint8Array): Uint8Array {
  if (!COMMAND.test(new TextDecoder().decode(patch))) return patch;
  const token = crypto.randomUUID();
  return Buffer.concat([
    Buffer.from(`::stop-commands::${token}\n`),
    patch,
    Buffer.from(`::${token}::\n`),
  ]);
}
