#!/usr/bin/env bash
# Installs code-server (the VS Code workbench in a browser) from npm and prints its entry script.
# The install is slow, so it is kept outside the checkout and made only once for each version.
set -euo pipefail

version=4.100.3
home="${XDG_CACHE_HOME:-$HOME/.cache}/rwnt/code-server-$version"
package="$home/node_modules/code-server"

install() {
  rm -rf "$home"
  mkdir -p "$home"
  cd "$home"
  # Native modules compile against the installed Node's headers instead of downloading them.
  npm_config_nodedir="$(dirname "$(dirname "$(readlink -f "$(command -v node)")")")"
  export npm_config_nodedir npm_config_audit=false npm_config_fund=false npm_config_loglevel=error
  export CFLAGS=-O0 CXXFLAGS=-O0 JOBS=2

  # The packages' own install scripts fetch binaries from outside npm, so they are replaced by these steps.
  echo '{ "private": true }' >package.json
  npm install --ignore-scripts "code-server@$version"
  npm rebuild argon2
  cd "$package/lib/vscode"
  npm install --ignore-scripts --omit=dev
  npm rebuild @vscode/spdlog native-watchdog
  ln -sfn node_modules node_modules.asar
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
  (cd extensions && npm install --ignore-scripts --omit=dev)
  touch "$home/installed"
}

mkdir -p "$(dirname "$home")"
exec 9>"$home.lock"
flock 9
[ -e "$home/installed" ] || install >&2
echo "$package/out/node/entry.js"
