#!/usr/bin/env bash
# Tests the sliders under the Orca screen reader, on Debian. Run `npm ci && npm run browsers` first.
set -euo pipefail
cd "$(dirname "$0")/../.."

packages=(orca at-spi2-core python3-pyatspi dbus-x11 xdotool openbox xvfb x11-xkb-utils gsettings-desktop-schemas)
if ! dpkg --status "${packages[@]}" >/dev/null 2>&1; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "${packages[@]}"
fi
npx vitest run --config tests/orca/vitest.config.js "$@"
