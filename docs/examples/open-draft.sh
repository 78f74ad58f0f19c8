#!/usr/bin/env bash
# A dispatch system opens a draft at an incident's spot.
# usage: open-draft.sh SERVER KEYS PASSWORD_FILE INCIDENT LON LAT
set -euo pipefail
server=$1 keys=$2 password_file=$3 incident=$4 lon=$5 lat=$6

ask() {
    curl --silent --show-error --fail-with-body --header "Content-Type: application/json" \
        --cacert "$keys/ca.pem" --cert "$keys/dispatch-system.pem" --key "$keys/dispatch-system.key" "$@"
}

answer=$(jq -n --rawfile password "$password_file" '{account: "gms", password: ($password | rtrimstr("\n"))}' |
    ask --data @- "$server/v1/sign-in") || { echo "$answer" && exit 1; }
token=$(jq -r .token <<<"$answer")

# Under the same key, asking again gives the same draft. Another spot needs another key.
ask --header "Authorization: Bearer $token" --header "Idempotency-Key: $incident" \
    --data "{\"spot\": {\"lon\": $lon, \"lat\": $lat}, \"radius_metres\": 1500, \"book_text\": \"fire\"}" \
    "$server/v1/commands/draft.open"

ask --header "Authorization: Bearer $token" --request DELETE "$server/v1/sign-in" >/dev/null
