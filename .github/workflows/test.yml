name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm run suites
      - run: npm run lint && npm run typecheck
        if: matrix.os == 'ubuntu-latest' && matrix.node == 20
      - run: npm test
        env:
          TEST_LIMITS: 1
          PROPERTY_RUNS: 300
