#!/bin/sh
# Remakes the example cards from the demo's synthetic bank, with `previsor` on the PATH.
# They show the format. Never use them on real debtors.
set -eu
cd "$(dirname "$0")"
bank=$(mktemp -d)
trap 'rm -rf "$bank"' EXIT
previsor demo "$bank"
for purpose in default reclassification; do
    cp "$bank/cards/$purpose.json" "synthetic-$purpose.json"
done
