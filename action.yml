name: prttl
description: Checks the formatting of Turtle files, and writes the graph diff of a pull request to the job summary.
inputs:
  paths:
    description: Files, directories and globs, one on each line.
    default: .
  language:
    description: The language of the labels in the diff.
    default: en
  check:
    description: Set it to false for the diff alone.
    default: 'true'
  lint:
    description: Set it to true to fail on the findings of the lint too. On a pull request, only new ones count.
    default: 'false'
  fail-on:
    description: Which changes of the graph fail a pull request. One of removal, breaking and any; by default, none does.
    default: ''
  exclude:
    description: Patterns, one on each line, of the files that the graph diff leaves out, such as tests/.
    default: ''
runs:
  using: composite
  steps:
    - name: Build prttl
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build
    - name: Run prttl
      shell: bash
      run: node "$GITHUB_ACTION_PATH/dist/cli/action.js"
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_LANGUAGE: ${{ inputs.language }}
        INPUT_CHECK: ${{ inputs.check }}
        INPUT_LINT: ${{ inputs.lint }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
