#!/usr/bin/env bash
# Asks Emacs and mdagenda the same questions about Org files: calendars, matches, named views,
# cookies and finishing. The files are our fixtures, seeded generated ones, and the corpus.
#
# `emacs.sh --record` writes Emacs' answers for the fixtures instead, for `mvn verify` to use.
set -euo pipefail
source .ci/checks.sh
require_emacs

scripts=.ci/judges/emacs
fixtures=src/test/resources/emacs
fixtures_now='2026-02-10 12:00:00'
work=target/emacs

# Runs a script of ours on files, with the clock stopped at a moment.
emacs_at() {
  TZ=UTC LC_ALL=C.UTF-8 faketime -f "$1" emacs -Q --batch -l "$scripts/$2.el" "${@:3}" </dev/null
}

if [[ ${1:-} == --record ]]; then
  emacs_at "$fixtures_now" answer "$fixtures"/*.org
  exit
fi

rm -rf "$work"
mkdir -p "$work"

cp "$fixtures"/*.org "$work"
emacs_at "$fixtures_now" answer "$work"/*.org

# Each file of the corpus is seen from the middle one of the days that it plans for.
answer_corpus() {
  local file day copy
  for file in "${CORPUS:-/nonexistent}"/org/*.org; do
    [[ -f $file ]] || continue
    day=$(grep -aoP '(SCHEDULED|DEADLINE): <\K\d{4}-\d\d-\d\d' "$file" | sort |
      awk '{ days[NR] = $0 } END { print days[int((NR + 1) / 2)] }' || true)
    copy=$work/corpus-${file##*/}
    install -m 644 "$file" "$copy"
    emacs_at "${day:-2026-02-10} 12:00:00" answer "$copy"
  done
}
answer_corpus &
corpus=$!

# A Tuesday, a month's end, a leap day, and a week that two years share.
for now in '2026-02-10 12:00:00' '2026-03-31 23:30:00' '2028-02-29 00:00:00' '2027-01-03 09:30:00'; do
  files=()
  for ((seed = 1; seed <= ${SEEDS:-3}; seed++)); do
    files+=("$work/generated-${now% *}-$seed.org")
  done
  emacs_at "$now" generate "${files[@]}"
  emacs_at "$now" answer "${files[@]}"
done
wait "$corpus"

mvn --batch-mode --quiet test -Dtest=EmacsTest -Demacs.answers="$work"
answered=("$work"/*.views)
echo "Emacs and mdagenda agree on ${#answered[@]} files and $(cat "${answered[@]}" | grep -c '^\$ ') views"
