#!/usr/bin/env bash
# Runs the real Prettier over our Markdown fixtures. Their items and progress must stay the same.
set -euo pipefail
source .ci/checks.sh

mdagenda=$PWD/mdagenda
prettier=$PWD/.ci/node_modules/.bin/prettier
fixtures=$PWD/src/test/resources/markdown
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_CONFIG_HOME=$scratch

# Everything but the line numbers, which formatting moves.
items() {
  "$mdagenda" --now 2026-02-10 --state all --format json | jq -c '.diagnostics[], (.entries[] | del(.line, .url))'
}

markers() {
  "$mdagenda" expressions | jq -r '.expressions[] | select(.library == "todo") | "\(.file) \(.arguments)"'
}

cp -R "$fixtures" "$scratch/clean"
cd "$scratch/clean"
items >../items
"$mdagenda" update >/dev/null
markers >../markers
(($(wc -l <../items) > 50)) || fail "the fixtures give too few rows to judge by"

for style in "preserve" "always" "never" "always --use-tabs --tab-width 4 --end-of-line crlf"; do
  rm -rf "$scratch/formatted"
  cp -R "$fixtures" "$scratch/formatted"
  cd "$scratch/formatted"
  # shellcheck disable=SC2086 # A style is several words.
  "$prettier" --no-config --log-level warn --write --prose-wrap $style .
  ! diff -rq "$fixtures" . >/dev/null || fail "Prettier changed nothing"
  items | diff ../items - || fail "--prose-wrap $style changes the items"
  "$mdagenda" update >/dev/null
  markers | diff ../markers - || fail "--prose-wrap $style changes the progress"
  echo "ok: --prose-wrap $style keeps $(wc -l <../items) rows and $(wc -l <../markers) markers"
  cd "$scratch"
done
