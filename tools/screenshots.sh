#!/usr/bin/env bash
# Makes the manual's pictures: the real window, as its tests drive it.
set -euo pipefail
cd "$(dirname "$0")/.."
shots=$(mktemp -d)
trap 'rm -rf "$shots"' EXIT

./dev build ui_tests
BAKEN_SHOTS=$shots build/bin/ui_tests 'The main job*,A building fire*,At T+2*,A refused alert*,The wind turns*,An officer*,A trainer*'
for name in compose confirm board fire-proposal continuity-t2 update-refused drop-outs debrief trainer; do
    cp "$shots/$name.png" docs/images/
done
