#!/usr/bin/env bash
# Builds Baken in a bootstrapped Debian 13 root, which has Qt Location, and runs the tests there. Needs root.
# Arguments go to ./dev. The root is kept between runs.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/packages.sh
source tools/packages.sh
install_missing debootstrap bubblewrap

root=${BAKEN_DEBIAN13_ROOT:-/var/cache/baken/debian13}
if [[ ! -e $root/.bootstrapped ]]; then
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    rm -rf "$root"
    mkdir -p "$root"
    debootstrap --variant=minbase trixie "$root" "$mirror" >/dev/null
    touch "$root/.bootstrapped"
fi

mkdir -p build-debian13 build
bwrap --bind "$root" / --dev /dev --proc /proc --perms 1777 --tmpfs /tmp --cap-add ALL \
    --ro-bind /etc/resolv.conf /etc/resolv.conf --ro-bind /etc/hosts /etc/hosts \
    --bind "$PWD" /src/baken --bind "$PWD/build-debian13" /src/baken/build --ro-bind-try "$PWD/../shared" /src/shared \
    --chdir /src/baken --setenv PATH /usr/sbin:/usr/bin --setenv HOME /root ./dev "${@:-test}"
