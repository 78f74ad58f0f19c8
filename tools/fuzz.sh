#!/usr/bin/env bash
# Fuzzes each parser, or those that follow, for the given number of seconds, starting from sound input. ./dev fuzz builds and calls this.
set -euo pipefail
cd "$(dirname "$0")/../build-sanitize"
seconds=${1:-120}

mkdir -p corpus/{areas,draft,cap,wire,request,table,lists,text,settings,wind,streets}
cp ../docs/examples/draft.json corpus/draft/
encode() { bin/bakenctl --data corpus/site encode ../docs/examples/draft.json --format "$1"; }
encode cap >corpus/cap/alert
for format in pdu cbs; do
    encode "$format" | tr -d '\n' | tr a-f A-F | basenc --decode --base16 >"corpus/wire/$format"
done
printf '\x03\x00\x00\x0f\x0e\x11\x13\x03\x40\x10\x09\x00\x06\x01\x00\x17\x00\x01\x0d' >corpus/wire/cbsp
printf 'alert.create\n{"draft": %s}' "$(cat ../docs/examples/draft.json)" >corpus/request/create
printf 'page.send\n{"request": {"text": "P 1", "recipients": [{"capcode": "0100001", "name": "a"}]}}' >corpus/request/page
printf 'mandate.add\n{"mandate": {"holder": "a", "from": "2026-01-01", "until": null}}' >corpus/request/mandate
printf 'outage.record\n{"outage": {"cause": "staff", "division": {"u": ["ncc"]}, "until": "2026-01-01T12:00:00Z"}}' >corpus/request/outage
printf 'backend.add\n{"table": "pager", "values": [{"key": "urls", "value": ["a"]}]}' >corpus/request/backend
printf 'map.import\n{"paths": ["a.gpkg"]}' >corpus/request/map
printf 'alert.send\n{"confirmed": {"sent": "2026-01-01T12:00:00Z", "expires": "2026-01-01T13:00:00Z", "mode": "live", %s}}' \
    '"kind": "start", "geofence": [[[5, 52], [5.1, 52], [5, 52.1]]], "replaces": []' >corpus/request/send
sed 's|</info>|&<info><language>de</language><headline>Feuer</headline></info>|' corpus/cap/alert >corpus/cap/two
printf 'naam;WKT\nzone;POLYGON((154000 462000,154000 464000,156000 464000,154000 462000))\n' >corpus/areas/zone.csv
bin/bakenctl --data corpus/site fit corpus/cap/alert >corpus/areas/zone.json
printf '<kml><Document><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>%s</coordinates>%s' \
    '5,52 5.1,52 5,52.1 5,52' '</LinearRing></outerBoundaryIs></Polygon></Placemark></Document></kml>' >corpus/areas/zone.kml
python3 -m zipfile -c corpus/areas/zones.zip corpus/areas/zone.{json,kml}
printf 'Titel;;\npc4;"pl""aats";x\n1011;Weert;1.234,5\n' >corpus/table/rows
printf '0100001;Brw;Noord;Sneek;"Ploeg 1";\n000100002 = Ploeg 2 / Sneek / Noord\n' >corpus/lists/capcodes
printf 'nummer;soort;bezetting;kazerne;capcode;lat;lon\n170431;TS;6;Baan;1400001;51,91;4,48\n' >corpus/lists/roster
head -n 12 ../resources/tables/practice-coast.csv >corpus/lists/coast
printf 'Bel 0031-0343-750112 of 112. Zie www.crisis.nl // Fire [x] 52,09 5,12' >corpus/text/message
printf '{"kind": "update", "nl": "In [effectgebied?]. Ga.", "language": "de", "all_clear": {"nl": "a", "area": null}, "area": %s}' \
    '{"type": "Plume", "source": [5, 52], "wind_from": 90, "length": 900}' >corpus/draft/plume
printf 'METAR EHRD 010025Z AUTO 23012G22KT\n' >corpus/wind/metar
printf '{"actual": {"stationmeasurements": [{"timestamp": "2025-01-13T17:40:00", "windspeed": 2, "winddirectiondegrees": 9}]}, %s}' \
    '"hourly_units": {"wind_speed_10m": "kn"}, "hourly": {"time": [0], "wind_speed_10m": [9], "wind_direction_10m": [9]}' >corpus/wind/json
sed -E 's/^##? (\[|[a-z_]+ = )/\1/' ../resources/settings.toml >corpus/settings/example

fuzz_one() {
    BAKEN_FUZZ_PARSER=$1 bin/fuzz -max_total_time="$2" -timeout=10 -max_len=4096 "corpus/$1" >"corpus/$1.log" 2>&1 ||
        { tail -n 40 "corpus/$1.log" && return 1; }
    echo "$1: $(tail -n 1 "corpus/$1.log")"
}
export -f fuzz_one
parsers=("${@:2}")
((${#parsers[@]} > 0)) || parsers=(areas draft cap wire request table lists text settings wind streets)
printf '%s\n' "${parsers[@]}" | xargs -P "$(nproc)" -I {} bash -c "fuzz_one {} $seconds"
