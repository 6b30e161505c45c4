#!/usr/bin/env bash
# Validates action.yml, the workflows, and each whole workflow in the README and the docs, with
# action-validator and actionlint. zizmor audits those that this repository runs.
set -euo pipefail
# shellcheck source=.ci/checks.sh
source .ci/checks.sh
# shellcheck source=.ci/conda.sh
source .ci/conda.sh
from_conda_forge actionlint=1.7.12 zizmor=1.23.1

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

exits 0 "actionlint finds nothing" actionlint .github/workflows/*.yml examples/*/workflow.yml "${shown[@]}"
exits 1 "actionlint refuses a broken workflow" actionlint "$work/broken.yml"

audit=(zizmor --offline --strict-collection --config .github/zizmor.yml)
exits 0 "zizmor finds nothing" "${audit[@]}" action.yml .github/dependabot.yml .github/workflows/*.yml
sed 's|actions/checkout|unknown/checkout|' .github/workflows/ci.yml >"$work/unpinned.yml"
exits 14 "zizmor refuses another owner's action by its tag" "${audit[@]}" "$work/unpinned.yml"
