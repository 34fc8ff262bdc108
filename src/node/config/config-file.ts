import { parse as parseJsonc, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { basename, dirname } from 'node:path';
import { errorAt } from '../../base/text/location.js';
import type { Style } from '../../options/style.js';
import { checkStyle, invalidOption, unknownKey } from '../../options/validate-options.js';
import { globMatcher } from './glob.js';

interface Override {
  readonly files: string[];
  readonly excludeFiles: string[];
  readonly style: Partial<Style>;
}

export interface Config {
  readonly path: string;
  readonly style: Partial<Style>;
  readonly overrides: Override[];
}

const OVERRIDE_KEYS = ['files', 'excludeFiles', 'options'];

/** The config in a file's text; undefined for a `package.json` that has none. */
export function parseConfig(path: string, text: string): Config | undefined {
  const isPackage = basename(path) === 'package.json';
  if (isPackage && !text.includes('"prttl"')) return undefined;
  const json = asObject(parseJson(text), 'the file');
  if (isPackage && json.prttl === undefined) return undefined;

  const settings = isPackage ? asObject(json.prttl, '"prttl"') : json;
  const { overrides = [] } = settings;
  if (!Array.isArray(overrides)) throw invalidOption('"overrides" must be a list');
  const style = checkStyle(settings, ['overrides', '$schema']);
  return { path, style, overrides: overrides.map(parseOverride) };
}

/** The options that a config gives one file. */
export async function styleFor(config: Config, path: string): Promise<Partial<Style>> {
  if (config.overrides.length === 0) return config.style;
  const matches = await globMatcher(dirname(config.path), path);
  return config.overrides
    .filter(({ files, excludeFiles }) => files.some(matches) && !excludeFiles.some(matches))
    .reduce((style, override) => ({ ...style, ...override.style }), config.style);
}

const JSON_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'keys and texts stand in double quotes',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfString: 'this text lacks its closing quote',
  InvalidEscapeCharacter: 'write each backslash in this text as \\\\',
};

/** Reads JSON that may have comments and trailing commas, as editors write it. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    const fault = JSON_FAULTS[printParseErrorCode(first.error)] ?? 'this cannot be read';
    throw errorAt(text, first.offset, 'invalid-option', `invalid JSON: ${fault}`);
  }
}

function parseOverride(value: unknown): Override {
  const override = asObject(value, 'each of "overrides"');
  const unknown = Object.keys(override).find((key) => !OVERRIDE_KEYS.includes(key));
  if (unknown !== undefined) {
    const { message } = unknownKey(unknown, OVERRIDE_KEYS);
    throw invalidOption(
      `${message.replace(/[^?]$/, '$&.')} An override is { "files": …, "options": { … } }`,
    );
  }
  return {
    files: asGlobs(override.files, 'files'),
    excludeFiles: asGlobs(override.excludeFiles ?? [], 'excludeFiles'),
    style: checkStyle(asObject(override.options, '"options" of an override')),
  };
}

function asObject(value: unknown, name: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw invalidOption(`${name} must be a JSON object`);
}

function asGlobs(value: unknown, key: string): string[] {
  const globs = [value].flat();
  if (globs.every((glob) => typeof glob === 'string')) return globs;
  throw invalidOption(`"${key}" of an override must be a glob or a list of globs`);
}
