#!/usr/bin/env bash
# Checks the requests that the bot's tests sent against GitHub's own description of its API.
set -euo pipefail

# `mvn verify` leaves one request of each shape here. A narrower run of the tests leaves too few.
if ! grep -qs '"DELETE"' target/requests.jsonl; then
  mvn --batch-mode --quiet -Dquick test -Dtest='io.github.mdagenda.bot.*Test'
fi
node .ci/judges/openapi.mjs target/requests.jsonl
