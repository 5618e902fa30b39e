#!/usr/bin/env bash
# Installs code-server, a real VS Code that comes from npm, into .vscode-test. Needs ripgrep on PATH.
set -euo pipefail
folder="$(dirname "$0")/../.vscode-test/code-server"
[ -f "$folder/installed" ] && exit 0
mkdir -p "$folder"
cd "$folder"
# This argon2 ships its binary, so that nothing is compiled or downloaded by an install script.
echo '{ "private": true, "dependencies": { "code-server": "4.100.3" }, "overrides": { "argon2": "0.44.0" } }' > package.json
npm install --ignore-scripts --no-audit --no-fund --loglevel=error
(
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
)
touch installed
