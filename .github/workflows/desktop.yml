name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run

  electron:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      # better-sqlite3 comes with its binaries, so only these two packages need their scripts.
      - run: npm ci --ignore-scripts && npm rebuild node esbuild && npm run build
      # The specs are skipped where the binary is absent, so its absence must fail here.
      - name: Fetch Electron
        run: npx install-electron && test -f node_modules/electron/path.txt
      - name: Run the specs under Electron, on a virtual display
        if: runner.os == 'Linux'
        run: |
          # Ubuntu otherwise denies Chromium's sandbox the user namespaces that it needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' npx playwright test --project electron
      - name: Run the specs under Electron
        if: runner.os != 'Linux'
        run: npx playwright test --project electron
      - name: Build the installers, unsigned
        run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        with:
          name: tripwright-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.tar.gz
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
