// The flags of the format options, derived from their table.
import { Option } from 'commander';
import { existsSync } from 'node:fs';
import { collect } from '../../../node/commander.js';
import { Refusal } from '../../../node/problem.js';
import { shellQuote } from '../../../node/shell.js';
import type { Style } from '../../../options/style.js';
import { OPTION_ENTRIES, type OptionSpec } from '../../../options/table.js';
import { checkStyle, isName, splitNames } from '../../../options/validate-options.js';

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function styleFlags(): Option[] {
  return OPTION_ENTRIES.flatMap(([name, spec]) =>
    flagsFor(flagOf(name), spec).map((option) => option.helpGroup(`${spec.group}:`)),
  );
}

function flagsFor(flag: string, spec: OptionSpec): Option[] {
  const flags = spec.short ? `-${spec.short}, ${flag}` : flag;
  switch (spec.type) {
    case 'switch':
    case 'shorthand': {
      const isOn = spec.type === 'switch' && spec.default;
      const on = new Option(flags, spec.help).hideHelp(isOn);
      return [on, new Option(flag.replace('--', '--no-'), `do not ${spec.help}`).hideHelp(!isOn)];
    }
    case 'choice': {
      const choices = spec.choices.map((each) =>
        each === spec.default ? `${each} (default)` : each,
      );
      return [new Option(`${flags} <NAME>`, `${spec.help}: ${choices.join(', ')}`)];
    }
    case 'choices': {
      const help = `${spec.help}; repeatable: ${spec.choices.join(', ')}`;
      return [new Option(`${flags} <NAME>`, help).argParser(collect)];
    }
    case 'indentation': {
      const option = new Option(`${flags} <NUM>`, `${spec.help} (default: ${spec.default})`);
      return [option.argParser((text) => (/^\d+$/.test(text) ? Number(text) : text))];
    }
    case 'prefixes':
      return [];
    case 'names':
      return [new Option(`${flags} [${spec.placeholder}...]`, spec.help)];
    case 'patterns':
      return [
        new Option(`${flags} <${spec.placeholder}>`, `${spec.help}; repeatable`).argParser(collect),
      ];
  }
}

/** The options that the flags set, and only those. */
export function styleFromFlags(values: Record<string, unknown>): Partial<Style> {
  const options = OPTION_ENTRIES.map(([name, spec]): [string, unknown] => {
    const value = values[name];
    if (spec.type !== 'names' || value === undefined) return [name, value];
    const names = Array.isArray(value) ? (value as string[]) : [];
    refuseSwallowedFiles(flagOf(name), names);
    return [name, names];
  });
  return checkStyle(Object.fromEntries(options), [], flagOf);
}

function refuseSwallowedFiles(flag: string, values: string[]): void {
  const looksLikeFile = (value: string): boolean =>
    !splitNames(value).every(isName)
      ? value === '-' || existsSync(value) || /\.(?:ttl|trig|nt|nq)$/i.test(value)
      : value !== 'a' && existsSync(value);
  const first = values.findIndex(looksLikeFile);
  if (first < 0) return;
  const fixed = [flag, ...values.slice(0, first), '--', ...values.slice(first)].map(shellQuote);
  throw new Refusal(
    `${flag} swallowed the file name "${values[first]!}"; end the list with "--": prttl ${fixed.join(' ')}`,
  );
}
