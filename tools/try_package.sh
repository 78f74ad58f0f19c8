#!/usr/bin/env bash
# Installs the package from build/ in a clean Debian root that has no checkout, and does the main job there. Needs root.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/debian_root.sh
source tools/debian_root.sh

root=${BAKEN_CLEAN_ROOT:-$(mktemp -d)}
[[ -n ${BAKEN_CLEAN_ROOT:-} ]] || trap 'rm -rf "$root"' EXIT
bootstrap "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" "$root"
cp build/baken_*.deb "$root/root/baken.deb"
in_root "$root" sh -c 'apt-get update -qq && apt-get install -y -qq --no-install-recommends /root/baken.deb >/dev/null'
in_root "$root" bash <tools/main_job.sh
