import { MAX_INDENTATION, OPTION_ENTRIES, type OptionSpec } from './table.js';

const STRINGS = { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] };

function valuesOf(spec: OptionSpec): object {
  switch (spec.type) {
    case 'switch':
    case 'shorthand':
      return { type: 'boolean' };
    case 'choice':
      return { enum: spec.choices };
    case 'choices':
      return { anyOf: [{ enum: spec.choices }, { type: 'array', items: { enum: spec.choices } }] };
    case 'indentation':
      return {
        anyOf: [{ type: 'integer', minimum: 1, maximum: MAX_INDENTATION }, { const: 'tab' }],
      };
    case 'prefixes':
      return { type: 'object', additionalProperties: { type: 'string' } };
    case 'names':
    case 'patterns':
      return STRINGS;
  }
}

/** The JSON Schema of `.prttlrc.json`. */
export function configSchema(): object {
  const definitions = Object.fromEntries(
    OPTION_ENTRIES.map(([name, spec]) => [
      name,
      {
        description: spec.help,
        ...valuesOf(spec),
        ...('default' in spec && { default: spec.default }),
      },
    ]),
  );
  const options = Object.fromEntries(
    OPTION_ENTRIES.map(([name]) => [name, { $ref: `#/definitions/${name}` }]),
  );
  const override = {
    type: 'object',
    required: ['files', 'options'],
    additionalProperties: false,
    properties: {
      files: { description: 'globs, relative to the config file', ...STRINGS },
      excludeFiles: { description: 'globs of files to leave out', ...STRINGS },
      options: { type: 'object', additionalProperties: false, properties: options },
    },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'prttl configuration',
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      ...options,
      overrides: {
        description: 'options for some files; later ones win',
        type: 'array',
        items: override,
      },
    },
    definitions,
  };
}
