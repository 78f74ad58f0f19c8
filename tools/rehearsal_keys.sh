#!/usr/bin/env bash
# Makes a throw-away authority with certificates, for rehearsing against bakenctl receive and bakend on this machine.
set -euo pipefail
umask 077
mkdir -p "${1:?usage: rehearsal_keys.sh FOLDER}"
cd "$1"

issue() {
    local name=$1 unit=$2
    shift 2
    openssl req -x509 -noenc -days 30 -subj "/OU=$unit/CN=Rehearsal $name" -CA ca.pem -CAkey ca.key \
        -addext basicConstraints=CA:FALSE -keyout "$name.key" -out "$name.pem" "$@" 2>/dev/null
}

openssl req -x509 -newkey rsa:2048 -noenc -days 30 -subj "/CN=Rehearsal authority" -keyout ca.key -out ca.pem 2>/dev/null
for name in server client signer; do
    issue "$name" rehearsal -newkey rsa:2048 -addext subjectAltName=IP:127.0.0.1
done
for name in seat seat-2 dispatch-system; do
    issue "$name" "$name" -newkey ec -pkeyopt ec_paramgen_curve:P-256 -addext extendedKeyUsage=clientAuth
done
