#!/usr/bin/env bash
# Reads other people's files, and compares the checkboxes we count with those that cmark-gfm finds.
set -euo pipefail
source .ci/checks.sh

if [[ ! -d ${CORPUS-} ]]; then
  echo "skipped: there is no corpus"
  exit 0
fi

mdagenda=$PWD/mdagenda
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_CONFIG_HOME=$scratch
cp -R "$CORPUS" "$scratch/corpus"
chmod -R u+w "$scratch/corpus"
cd "$scratch/corpus"

# query FILTER ARGUMENT…: asks jq about an agenda.
query() {
  "$mdagenda" "${@:2}" --now 2022-09-01 --format json 2>/dev/null | jq -c "$1"
}

readme=mdexpr/mdexpr-agenda-README.md
published=$(sed 's/\xC2\xA0/ /g' "$readme" | awk '/^#[1-7]/ { print $3, $4, $5, $NF }' | jq -Rsc 'split("\n")[:-1]')
same "the seven rows that mdexpr-agenda's README publishes" "$published" \
  "$(query '[.entries[] | "\(.state) \(.date // "tbd") \(.deadline // "-") \(.labels[0])"]' "$readme")"
same "their lines, and no diagnostics" '[[74,79,69,74,79,81,113],[]]' "$(query '[[.entries[].line], .diagnostics]' "$readme")"
same "TeX gives nothing" '[]' "$(query '.entries + .diagnostics' markdown/math-*.md --state all)"
exits 0 "no Markdown file has an error" "$mdagenda" check markdown
same "Obsidian's impossible dates are reported" '[23,24,25]' "$(query '[.diagnostics[].line]' obsidian/tasks-invalid-dates.md)"
same "Logseq's dated bullets, a missed repeat on its own date" '["2021-05-26","2021-05-29","2021-05-31"]' "$(query '[.entries[:3][].date]' obsidian/logseq-Tasks.md)"
exits 0 "the whole corpus is read" "$mdagenda" --state all

# The README's recipe for Vim, with nothing changed but the program's name.
# shellcheck disable=SC2016 # The backticks are a Markdown fence.
sed -n '/^```vim/,/^```$/{/^```/!p}' "$readme" | sed "s/'mdexpr-agenda /'mdagenda /" >../recipe.vim
"$mdagenda" vim >../ours.vim
for script in recipe ours; do
  PATH=${mdagenda%/*}:$PATH vim -Nes -u NONE -i NONE -n "$readme" -c "source ../$script.vim" -c 'MDEXPRagenda %' \
    -c "call writefile([join(map(getloclist(0), 'v:val.lnum'))], '../$script.lines')" -c 'qa!' </dev/null >/dev/null || true
  same "Vim lists the rows ($script)" "74 79 69 74 79 81 113" "$(<../$script.lines)"
done

cookies=markdown/ffrdp-iteration-39-cookies.md
"$mdagenda" update --cookies "$cookies" >/dev/null
same "stale cookies are mended" "[7/7] [1/1] [1/1] [1/1] [1/1] [3/3] [6/6] [3/3] [1/1] [1/1] [1/1] [3/3] [1/1] [1/1] [1/1]" \
  "$(grep -o '\[[0-9]*/[0-9]*\]' "$cookies" | xargs)"

# Each copy gets a marker above its first heading, which counts the whole file. GFM has no [/].
mkdir ../counted
for file in */*.md; do
  { printf '{/ todo}$\n\n' && sed '1s/^\xEF\xBB\xBF//; s/\[\/\] /[ ] /' "$file"; } >"../counted/${file//\//-}"
done
cd ../counted
"$mdagenda" update >/dev/null 2>&1
boxes=0
for file in *.md; do
  # cmark-gfm looks for a box from the start of its line, so it misses those in quotes.
  html=$(sed -E 's/^(> ?)+//' "$file" | cmark-gfm --extension tasklist --extension table)
  total=$(grep -c '<input type="checkbox"' <<<"$html" || true)
  ticked=$(grep -c '<input type="checkbox" checked' <<<"$html" || true)
  [[ $(head -n 1 "$file") == "{$ticked/$total todo}$" ]] || fail "$file: cmark-gfm finds $ticked/$total, and we $(head -n 1 "$file")"
  boxes=$((boxes + total))
done
((boxes > 0)) || fail "the corpus has no checkboxes"
echo "ok: the same $boxes checkboxes as cmark-gfm"
