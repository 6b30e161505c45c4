#!/usr/bin/env bash
# Every Org file exports without error, to Emacs' syntax tree and to Markdown with the same agenda.
set -euo pipefail
source .ci/checks.sh
require_emacs
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mdagenda=$PWD/mdagenda
printer=$PWD/.ci/judges/export.el

# Emacs knows no option lines.
grep -v '^@' .ci/judges/samples/guide.org.txt >"$work/guide.org"
if [[ -d ${CORPUS:-}/org ]]; then cp "$CORPUS"/org/*.org "$work"; else echo "no corpus, so only the sample is judged"; fi
cd "$work"

# The same lines as export.el prints. A macro's contents are its expansion, which Emacs lacks.
# shellcheck disable=SC2016
tree='def nodes: objects | ., (select(.type != "macro") | .contents[] | nodes);
  nodes | if .type == "headline" then .properties
    | "headline \(.level) \(.["todo-keyword"] // "-") \(.priority // "-") \(.tags | join(":")) \(.["raw-value"])"
  else .type end'

for file in *.org; do
  name=${file%.org}
  LANG=C.UTF-8 emacs --batch -Q "$file" -l "$printer" >"$name.emacs" 2>/dev/null &
  for format in json markdown html; do
    "$mdagenda" export "$file" --to "$format" >"$name.$format" 2>"$name.log" || fail "$file to $format: $(<"$name.log")"
    ! grep ': error: ' "$name.log" || fail "$file to $format has errors"
  done
  wait $!
  # Emacs leaves an include in the tree as a keyword. Its manual has two corner cases of markup.
  expected=$(grep -ci '^#+include:' "$file" || true)
  [[ $name != orgmode-manual ]] || expected=$((expected + 2))
  nodes=$(wc -l <"$name.emacs")
  differences=$(jq -r "$tree" "$name.json" | diff "$name.emacs" - | grep -c '^[<>]' || true)
  ((nodes > 0 && differences <= expected)) || fail "$file: $differences of $nodes nodes differ from Emacs'"
  echo "ok: $file exports, and $differences of $nodes nodes differ from Emacs'"
done

# An event becomes a reminder and an item with no keyword gets one, so those two are not compared.
# A missed repeat waits on its own date in Org and moves on in mdexpr, so they are compared from
# before every date, and then for the occurrences that lie ahead.
rows() {
  {
    "$mdagenda" "$@" --now 1990-01-01 --format json
    "$mdagenda" "$@" --now 2026-02-10 --from 2026-02-11 --until 2026-04-30 --format json
  } 2>/dev/null |
    jq -c '.entries[] | [(.file | sub("\\.[a-z]+$"; "")), .due, .time, .labels, .priority]' | sort
}
rows ./*.org >before
rows ./*.markdown >after
[[ -s before ]] || fail "the agenda is empty"
diff before after || fail "the exported files have another agenda"
echo "ok: the exported files have the same $(wc -l <before) rows"
