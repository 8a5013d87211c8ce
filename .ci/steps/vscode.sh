#!/usr/bin/env bash
# Lints, tests and packages the extension, then installs it into code-server and uses it in Chromium.
set -euo pipefail
cd "$(dirname "$0")/../../vscode"

npm ci --prefer-offline
npm run lint
npm test
npm run package

CODE_SERVER="$(bash e2e/install-code-server.sh)"
CHROMIUM="$(command -v chromium)"
VSIX="$PWD/target/rwnt-$(node -p 'require("./package.json").version').vsix"
export CODE_SERVER CHROMIUM VSIX
npm run e2e
