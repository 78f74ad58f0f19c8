#!/usr/bin/env bash
# Runs ./dev in a bootstrapped root of the Debian release that this machine is not: 13, or else 12. Needs root.
# Arguments go to ./dev. The root is kept between runs.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/debian_root.sh
source tools/debian_root.sh

if [[ $(cut -d. -f1 /etc/debian_version) == 13 ]]; then
    release=12 suite=bookworm
else
    release=13 suite=trixie
fi
root=${BAKEN_DEBIAN_ROOTS:-/var/cache/baken}/debian$release
bootstrap "$suite" "$root"
mkdir -p "build-debian$release" build
in_root "$root" --bind "$PWD" /src/baken --bind "$PWD/build-debian$release" /src/baken/build \
    --ro-bind-try "$PWD/../shared" /src/shared --chdir /src/baken ./dev "${@:-test}"
