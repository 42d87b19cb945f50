appId: app.turnaround.desktop
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  buildResources: resources

files:
  - out
  - resources/icon.png
  - '!out/main/{browser,cli}.cjs'
  - '!out/*/third-party-licences.md'
  # Electron brings its own Node, and SQLite is already compiled.
  - '!node_modules/node-*{,/**}'
  - '!node_modules/highs/build/highs.mjs'
  - '!node_modules/better-sqlite3/{build,deps,src,prebuilds}{,/**}'
  - node_modules/better-sqlite3/prebuilds
  - '!node_modules/better-sqlite3/prebuilds/*.node'
  # The platform that does the building, so each package is built on its own.
  - node_modules/better-sqlite3/prebuilds/${platform}-${arch}.node
asarUnpack:
  - '**/*.{node,wasm}'
npmRebuild: false

extraResources:
  - { from: LICENSE, to: licences/turnaround.txt }
  - { from: out/main/third-party-licences.md, to: licences/core.md }
  - { from: out/renderer/third-party-licences.md, to: licences/screens.md }
  - { from: node_modules/better-sqlite3/LICENSE, to: licences/better-sqlite3.txt }
  - { from: node_modules/highs/LICENSE, to: licences/highs.txt }
  - { from: resources/font-licences.txt, to: licences/fonts.txt }

# The fuse for file: pages is left alone. The app loads none, and the Electron of the tests is too old to have it.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # The app keeps no cookies, and encrypting them would make macOS ask for the keychain.
  enableCookieEncryption: false

win:
  target: [nsis, portable]
# Neither needs an administrator.
nsis:
  oneClick: true
  perMachine: false
  packElevateHelper: false
  artifactName: ${productName}-${version}-setup.${ext}
portable:
  requestExecutionLevel: user
  # A folder for each launch. With one for all, a second launch deletes the files of the first.
  unpackDirName: true
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  target: { target: dmg, arch: [arm64, x64] }
  category: public.app-category.productivity
  # Signed ad hoc, as Apple silicon runs nothing unsigned. The hardened runtime needs a real certificate.
  identity: '-'
  hardenedRuntime: false

# The default runtime needs libfuse2, which current systems lack and only an administrator can install.
toolsets:
  appimage: 1.0.3
linux:
  target: [AppImage, tar.gz]
  category: Office
  syncDesktopName: true
