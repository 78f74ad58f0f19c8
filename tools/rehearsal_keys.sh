#!/usr/bin/env bash
# Makes a throw-away authority with server, client and signer certificates, for rehearsing against bakenctl receive.
set -euo pipefail
umask 077
mkdir -p "${1:?usage: rehearsal_keys.sh FOLDER}"
cd "$1"

openssl req -x509 -newkey rsa:2048 -noenc -days 30 -subj "/CN=Rehearsal authority" -keyout ca.key -out ca.pem 2>/dev/null
for name in server client signer; do
    openssl req -x509 -newkey rsa:2048 -noenc -days 30 -subj "/CN=Rehearsal $name" -CA ca.pem -CAkey ca.key \
        -addext basicConstraints=CA:FALSE -addext subjectAltName=IP:127.0.0.1 \
        -keyout "$name.key" -out "$name.pem" 2>/dev/null
done
