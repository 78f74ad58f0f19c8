# Makes a minimal Debian root, and runs commands in it. Sourced by scripts that run as root.
# shellcheck shell=bash
# shellcheck source=tools/packages.sh
source tools/packages.sh
install_missing debootstrap bubblewrap

# Arguments: the release and the folder. A folder that has been made before is left alone.
bootstrap() {
    [[ ! -e $2/.bootstrapped ]] || return 0
    local mirror
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    rm -rf "$2"
    mkdir -p "$2"
    debootstrap --variant=minbase "$1" "$2" "$mirror" >/dev/null
    touch "$2/.bootstrapped"
}

# Arguments: the folder, more options for bwrap, and the command.
in_root() {
    bwrap --bind "$1" / --dev /dev --proc /proc --perms 1777 --tmpfs /tmp --cap-add ALL \
        --ro-bind /etc/resolv.conf /etc/resolv.conf --ro-bind /etc/hosts /etc/hosts \
        --setenv PATH /usr/sbin:/usr/bin --setenv HOME /root --setenv DEBIAN_FRONTEND noninteractive "${@:2}"
}
