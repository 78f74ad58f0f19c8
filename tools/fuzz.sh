#!/usr/bin/env bash
# Fuzzes each parser for the given number of seconds, starting from sound input. ./dev fuzz builds and calls this.
set -euo pipefail
cd "$(dirname "$0")/../build-sanitize"
seconds=${1:-120}

mkdir -p corpus/{draft,cap,wire,http,table,lists,text,settings}
cp ../docs/examples/draft.json corpus/draft/
encode() { bin/bakenctl --data corpus/site encode ../docs/examples/draft.json --format "$1"; }
encode cap >corpus/cap/alert
for format in pdu cbs; do
    encode "$format" | tr -d '\n' | tr a-f A-F | basenc --decode --base16 >"corpus/wire/$format"
done
printf '\x03\x00\x00\x0f\x0e\x11\x13\x03\x40\x10\x09\x00\x06\x01\x00\x17\x00\x01\x0d' >corpus/wire/cbsp
printf 'POST /cap HTTP/1.1\r\nContent-Length: 2\r\n\r\nab' >corpus/http/post
printf 'Titel;;\npc4;"pl""aats";x\n1011;Weert;1.234,5\n' >corpus/table/rows
printf '0100001;Brw;Noord;Sneek;"Ploeg 1";\n000100002 = Ploeg 2 / Sneek / Noord\n' >corpus/lists/capcodes
printf 'nummer;soort;bezetting;kazerne;capcode;lat;lon\n170431;TS;6;Baan;1400001;51,91;4,48\n' >corpus/lists/roster
head -n 12 ../resources/tables/practice-coast.csv >corpus/lists/coast
printf 'Bel 0031-0343-750112 of 112. Zie www.crisis.nl // Fire [x] 52,09 5,12' >corpus/text/message
sed -E 's/^##? (\[|[a-z_]+ = )/\1/' ../resources/settings.toml >corpus/settings/example

fuzz_one() {
    BAKEN_FUZZ_PARSER=$1 bin/fuzz -max_total_time="$2" -timeout=10 -max_len=4096 "corpus/$1" >"corpus/$1.log" 2>&1 ||
        { tail -n 40 "corpus/$1.log" && return 1; }
    echo "$1: $(tail -n 1 "corpus/$1.log")"
}
export -f fuzz_one
printf '%s\n' draft cap wire http table lists text settings | xargs -P "$(nproc)" -I {} bash -c "fuzz_one {} $seconds"
