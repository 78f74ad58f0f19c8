#!/usr/bin/env bash
# Builds Baken in a bootstrapped Debian 13 root, which has Qt Location, and runs the tests there. Needs root.
# Arguments go to ./dev. The root is kept between runs.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/debian_root.sh
source tools/debian_root.sh

root=${BAKEN_DEBIAN13_ROOT:-/var/cache/baken/debian13}
bootstrap trixie "$root"
mkdir -p build-debian13 build
in_root "$root" --bind "$PWD" /src/baken --bind "$PWD/build-debian13" /src/baken/build \
    --ro-bind-try "$PWD/../shared" /src/shared --chdir /src/baken ./dev "${@:-test}"
