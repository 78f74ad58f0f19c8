# The Debian packages that Baken needs, and how to install them. Sourced by ./dev.
# shellcheck shell=bash disable=SC2034

# Debian 12 has no Qt Location, and calls Catch2 by another name.
if [[ $(cut -d. -f1 /etc/debian_version 2>/dev/null) == 12 ]]; then
    release_packages=(catch2)
else
    release_packages=(
        libcatch2-dev qt6-svg-plugins qt6-location-dev qt6-location-plugins qt6-positioning-dev qt6-declarative-dev
        qt6-declarative-private-dev qt6-base-private-dev qml6-module-qtlocation qml6-module-qtpositioning
        qml6-module-qtquick qml6-module-qtquick-shapes qml6-module-qtqml-workerscript
    )
fi

build_packages=(
    g++ cmake ninja-build pkgconf ccache mold tzdata
    qt6-base-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools qt6-translations-l10n qt6-qpa-plugins libqt6sql6-sqlite libgl-dev
    libgdal-dev libgeos-dev libproj-dev libosmium2-dev libsodium-dev libhunspell-dev hunspell-nl fonts-inter fonts-dejavu-core
    libmicrohttpd-dev libgnutls28-dev # libgdal-dev brings one of the flavours of libcurl
    libpq-dev libsqlite3-dev libxmlsec1-dev libqrencode-dev libpulse-dev libexpected-dev libtomlplusplus-dev libcli11-dev librapidcheck-dev "${release_packages[@]}"
)
test_packages=(
    tshark libxml2-utils gdal-bin osmium-tool perl python3 xmlsec1 openssl oathtool osmo-bsc poppler-utils python3-icalendar python3-dateutil
    multimon-ng libnet-snpp-perl xz-utils libjson-validator-perl openapi-specification curl jq
    hunspell hunspell-en-gb hunspell-de-de hunspell-fr-classical
)
cluster_packages=(postgresql dbus-daemon)
package_packages=(dpkg-dev devscripts file lintian desktop-file-utils systemd)
bench_packages=(xvfb xauth time)
sanitize_packages=(clang-19 libclang-rt-19-dev llvm-19)
lint_packages=(clang-format-19 clang-tidy-19 shellcheck python3-flake8 python3-mypy)

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Install the equivalents of: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing missing packages: ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
