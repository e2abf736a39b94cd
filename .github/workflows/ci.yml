name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      # Ubuntu's chromium is a snap, and the runner already has Chrome.
      CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # The oldest that the bin supports. Scripts get their own Node from the `node` package.
          node-version: 20
          cache: npm
      # Node 20 comes with npm 10, which ignores `allowScripts`.
      - run: npm install --global npm@11
      - run: .ci/run

      - name: Get Electron
        # Ubuntu restricts user namespaces, so the sandbox needs its helper to be setuid root.
        run: |
          npx install-electron
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
      - name: Smoke-test real Electron
        run: xvfb-run --auto-servernum npm run test:e2e -- electron
        env:
          REQUIRE_ELECTRON: 1

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results
          path: test-results
