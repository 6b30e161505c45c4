#!/usr/bin/env bash
# A person signs in to Gitea in headless Chromium, and uses a reminder and the dashboard.
# `bash .ci/judges/gitea-browser.sh docs/issues.png` also renews the README's picture.
set -euo pipefail
# shellcheck source=.ci/gitea.sh
source .ci/gitea.sh
work=$(mktemp -d)
trap 'stop_gitea; rm -rf "$work"' EXIT

start_gitea
no_proxy=127.0.0.1 node .ci/judges/gitea-browser.mjs "$PWD/mdagenda" "$work" "$@"
