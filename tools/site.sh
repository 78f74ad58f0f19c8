#!/usr/bin/env bash
# A live site to try out on loopback: a stand-in broker, bakend and two consoles. All is thrown away when both close.
set -euo pipefail
cd "$(dirname "$0")/.."
PATH=$PWD/build/bin:$PATH
root=$(mktemp -d)
trap 'jobs -p | xargs -r kill 2>/dev/null; wait; rm -rf "$root"' EXIT
keys=$root/keys
password=$(openssl rand -hex 6)

tls() { printf 'ca_file = "%s/ca.pem"\ncertificate_file = "%s.pem"\nkey_file = "%s.key"\n' "$keys" "$keys/$1" "$keys/$1"; }
as_administrator() { printf '%s\n' "$password" "$password" | bakenctl --data "$root/server" --live --user beheerder "$@" >/dev/null; }
# Waits until the program that writes this file listens, and gives its address.
address_in() {
    for _ in {1..300}; do
        grep -om1 'https://[0-9.:]*' "$1" && return
        sleep 0.1
    done
    return 1
}

tools/rehearsal_keys.sh "$keys"
mkdir "$root"/{server,seat,seat-2}
touch "$root"/{broker,server}.out
bakenctl receive --port 0 --ca "$keys/ca.pem" --certificate "$keys/server.pem" --key "$keys/server.key" \
    --signer "$keys/signer.pem" >"$root/broker.out" &
broker=$(address_in "$root/broker.out")
cat >"$root/server/settings.toml" <<TOML
[site]
buddy = "den-haag"

[server]
listen = "127.0.0.1:0"
$(tls server)

[[backend]]
name = "rehearsal"
type = "cap"
urls = ["$broker/"]
$(tls client)
signing_certificate_file = "$keys/signer.pem"
signing_key_file = "$keys/signer.key"
TOML
# Nothing here reaches a phone, so the practice map may pass for an official one.
cp resources/map/practice.gpkg "$root/server/map.gpkg"

as_administrator setup admin beheerder --name Beheerder
as_administrator user add centralist --name Centralist --roles opsteller,uitzender
as_administrator user add officier --name Officier --roles beslisser
as_administrator mandate add --account officier --function "Officier van dienst" --authority Oefenleiding
as_administrator setup finish --meldkamer rotterdam
bakend --data "$root/server" >"$root/server.out" &
server=$(address_in "$root/server.out")

consoles=()
for seat in seat seat-2; do
    printf '[seat]\nurls = ["%s"]\n%s\n' "$server" "$(tls "$seat")" >"$root/$seat/settings.toml"
    baken --data "$root/$seat" --live &
    consoles+=($!)
done
echo "The server is at $server, and its files are in $root."
echo "Sign in as centralist, officier or beheerder, with the password $password."
tail -f "$root/broker.out" &
wait "${consoles[@]}"
