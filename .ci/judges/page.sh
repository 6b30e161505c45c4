#!/usr/bin/env bash
# Headless Chromium loads the agenda page and uses its filters.
# `bash .ci/judges/page.sh docs/agenda.png` also renews the picture in docs/publishing.md.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mdagenda=$PWD/mdagenda

cp .ci/judges/samples/plan.md.txt "$work/README.md"
(cd "$work" && "$mdagenda" --format html --now 2026-02-10 --timezone UTC --repo acme/app >agenda.html)
node .ci/judges/page.mjs "$work/agenda.html" "$@"
