#!/usr/bin/env bash
# Installs the programs that the tests need and that are not on PATH. With `editor`, also those of the editor tests.
set -euo pipefail

needs=(git:git javac:default-jdk-headless nvim:neovim)
[ "${1:-}" = editor ] && needs+=(chromium:chromium rg:ripgrep)

packages=()
for need in "${needs[@]}"; do
  command -v "${need%%:*}" > /dev/null || packages+=("${need#*:}")
done

if [ "${#packages[@]}" -gt 0 ]; then
  if ! command -v apt-get > /dev/null; then
    echo "The tests need these packages, or your system's equivalents: ${packages[*]}" >&2
    exit 1
  fi
  echo "Installing ${packages[*]} for the tests." >&2
  apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  [ "$(id -u)" -eq 0 ] || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install -y --no-install-recommends "${packages[@]}" > /dev/null
fi

if [ "${1:-}" = editor ]; then "$(dirname "$0")/install-code-server.sh"; fi
