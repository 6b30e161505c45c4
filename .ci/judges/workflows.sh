#!/usr/bin/env bash
# Validates action.yml, the workflows, and each whole workflow in the README and the docs.
set -euo pipefail
# shellcheck source=.ci/checks.sh
source .ci/checks.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
validate=(node .ci/node_modules/@action-validator/cli/cli.mjs)

awk -v work="$work" '
  /^```yaml/ { name = FILENAME; gsub("/", "-", name); file = work "/" name "-" FNR ".yml"; next }
  /^```/ { file = "" }
  file { print > file }' README.md docs/*.md
mapfile -t shown < <(grep -l '^jobs:' "$work"/*.yml)
contains "the README shows a whole workflow" README.md "${shown[*]}"

for file in action.yml .github/workflows/*.yml examples/*/workflow.yml "${shown[@]}"; do
  exits 0 "${file#"$work/"} is valid" "${validate[@]}" "$file"
done
sed 's/runs-on/runs-in/' "${shown[0]}" >"$work/broken.yml"
exits 1 "a broken workflow is refused" "${validate[@]}" "$work/broken.yml"
