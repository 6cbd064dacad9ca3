// `npm run package` builds the installers for the system that it runs on, into release/.
import type { Configuration } from 'electron-builder';

const config: Configuration = {
  appId: 'app.tripwright.desktop',
  productName: 'Tripwright',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release' },
  // src-renderer/icon.svg at 1024 pixels, from which the packager makes each system's icon.
  icon: 'build/icon.png',
  files: [
    'dist/**',
    'migrations/**',
    'examples/**',
    'LICENSE',
    '!dist/cli.js',
    // Electron brings its own Node; the npm one serves the scripts and the command line.
    '!**/node_modules/{node,node-bin-*,node-linux-*,node-darwin-*,node-win-*,node-addon-api}{,/**}',
    '!**/node_modules/better-sqlite3/{deps,src}{,/**}',
  ],
  asar: true,
  asarUnpack: ['**/*.node'],
  // better-sqlite3 ships Node-API binaries for every target, which Electron loads as they are.
  npmRebuild: false,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Flipping fuses breaks the ad hoc signature, without which Apple Silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  // The app makes no network requests, so there is no update feed.
  publish: null,
  win: { target: [{ target: 'nsis', arch: ['x64', 'arm64'] }] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
  mac: { target: [{ target: 'dmg', arch: ['arm64', 'x64'] }], category: 'public.app-category.business' },
  linux: {
    target: ['AppImage', 'tar.gz'].map((target) => ({ target, arch: ['x64', 'arm64'] })),
    category: 'Office',
  },
};

export default config;
