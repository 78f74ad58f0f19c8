#!/usr/bin/env bash
# Takes an alert from draft to air in training, and opens the window, with the Baken that is on the PATH.
set -euo pipefail
data=$(mktemp -d)
trap 'rm -rf "$data"' EXIT
ctl() { bakenctl --data "$data" --language en "$@"; }

printf 'site.meldkamer = "limburg"\nmap.tiles = ""\n' >"$data/settings.toml"
draft=$(dirname "$(command -v bakenctl)")/../share/doc/baken/docs/examples/draft.json
id=$(ctl submit "$draft" --json | sed -n 's/^    "id": "\(.*\)",/\1/p')
ctl approve "$id"
ctl send "$id" --yes
ctl list --json | grep '"state": "accepted"'
ctl audit verify

# The console must still be running when its time is up.
status=0
QT_QPA_PLATFORM=offscreen timeout 3 baken --data "$data" --training || status=$?
((status == 124))
echo "The main job works."
