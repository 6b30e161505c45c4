#!/usr/bin/env bash
# The real Mermaid draws every kind of chart, and shows awkward names as they were written.
set -euo pipefail
source .ci/checks.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# shellcheck disable=SC2016 # The dollar signs and backticks are the awkward part.
names=('say "hi"' 'end' 'a --> b' '[x] (y) {z}' '<b>bold</b> & co' '#35; 100% %%{init}%%' '`code` *star* _low_'
  'back\slash' 'a; b: c' '$$x^2$$' 'direction LR' 'click n1 href' '1. first' '- dash' 'List~T~' '日本語 ✓ 🚀' 'fa:fa-car')

cp .ci/judges/samples/charts.md.txt "$work/charts.md"
for kind in usecase activity class object; do
  {
    printf '~~~uml-%s "Q&A: "why" #1 100%% \\ ---"\n' "$kind"
    for name in "${names[@]}"; do
      case $kind in
        usecase) printf 'role | | %s\n' "$name" ;;
        activity) printf '%s\n' "$name" ;;
        class) printf '%s |\n' "$name" ;;
        object) printf 'thing | %s\n' "$name" ;;
      esac
    done
    printf '~~~\n{draw}$\n'
  } >"$work/$kind.md"
done
./mdagenda export "$work/charts.md" --to markdown >"$work/exported.txt"
exits 0 "update draws the charts" ./mdagenda update "$work"

exits 0 "Mermaid draws them" node .ci/judges/mermaid.mjs --text "$work"/*.md "$work/exported.txt" docs/charts.md
for name in "${names[@]}" 'Q&A: "why" #1 100% \ ---'; do
  same "all four kinds show $name" 4 "$(grep -cxF -- "  $name" <<<"$output")"
done

# The bot's tests leave a dashboard whose titles try to break out of its timeline.
[[ -f target/dashboard.md ]] || mvn --batch-mode --quiet -Dquick test -Dtest=TextStaysTextTest
exits 0 "Mermaid draws the dashboard's timeline" node .ci/judges/mermaid.mjs --text target/dashboard.md
contains "the timeline shows an awkward title" "％％" "$output"

printf '~~~mermaid\nflowchart LR\n  a["\n~~~\n' >"$work/broken.txt"
exits 1 "a broken block is refused" node .ci/judges/mermaid.mjs "$work/broken.txt"
