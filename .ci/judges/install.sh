#!/usr/bin/env bash
# Uses mdagenda as it is installed elsewhere: the jar on its own, the launcher of a fresh clone,
# and the hooks through pre-commit.
set -euo pipefail
# shellcheck source=.ci/checks.sh
source .ci/checks.sh
# shellcheck source=.ci/jdk25.sh
source .ci/jdk25.sh

jdk25=$(jdk25_home)
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
chmod a+rx "$work"
isolate_git
export XDG_CONFIG_HOME=$work/config PRE_COMMIT_HOME=$work/pre-commit
snapshot "$work/origin"
clone="$work/my tools/md agenda"
git clone --quiet "file://$work/origin" "$clone"
mkdir "$work/bin" "$work/my notes"
cp target/mdagenda.jar "$work/bin/copy.jar"
ln -s "../my tools/md agenda/mdagenda" "$work/bin/relative"
ln -s "$work/bin/relative" "$work/bin/mdagenda"
PATH=$work/bin:$PATH
cd "$work/my notes"
echo '- [ ] Water the fern {<2026-03-02> agenda}$' >"to do.md"
arguments=("to do.md" --grep --now 2026-03-02)
archive=$clone/target/mdagenda.jsa

# runs_quietly WHAT [WRAPPER…]: the launcher prints the agenda and nothing else.
runs_quietly() {
  same "$1" "$agenda" "$("${@:2}" mdagenda "${arguments[@]}" 2>&1)"
}

# archived COMMAND: the classes in the archive that the command starts from.
archived() {
  JAVA_TOOL_OPTIONS=-XX:+PrintSharedArchiveAndExit mdagenda "$1" 2>&1 || true
}

uses_archive() {
  [[ $(archived agenda) == *cli.Main* && $(archived sync) == *cli.SyncCommand* ]] || fail "$1"
  echo "ok: $1"
}

# Root can write anywhere, so it acts as nobody.
unprivileged() {
  if ((EUID == 0)); then setpriv --reuid=65534 --regid=65534 --clear-groups "$@"; else "$@"; fi
}

check_first_run() {
  mdagenda "${arguments[@]}" >"$work/first.out" 2>"$work/first.err" &
  mdagenda "${arguments[@]}" >"$work/second.out" 2>"$work/second.err"
  wait $!
  same "the first of two runs at once prints only the agenda" "$agenda" "$(<"$work/first.out")"
  same "so does the second" "$agenda" "$(<"$work/second.out")"
  same "one of them builds, and says only that" "mdagenda: building" \
    "$(sed 's| /.*/mdagenda.jar$||' "$work"/{first,second}.err)"
  same "the build leaves the clone clean" "" "$(git -C "$clone" status --porcelain)"
  runs_quietly "the next run does not build"
  exits 3 "the exit code comes through" mdagenda missing.md
}

# check_archive KIND
check_archive() {
  uses_archive "the archive is used"
  same "and is of the kind for this Java" "$1" "$(tail -n 1 "$archive.origin")"
  [[ $1 != aot || $(archived README.md) != *cli.SyncCommand* ]] || fail "an agenda has a cache of its own"
  runs_quietly "no warning appears"
  runs_quietly "sharing can be switched off" \
    bash -c 'JAVA_TOOL_OPTIONS=-Xshare:off "$@" 2>/dev/null' -
  runs_quietly "a heap that the archive does not fit does no harm" \
    bash -c 'JAVA_TOOL_OPTIONS=-XX:-UseCompressedOops "$@" 2>/dev/null' -
  runs_quietly "another collector does no harm" \
    bash -c 'JAVA_TOOL_OPTIONS=-XX:+UseG1GC "$@" 2>/dev/null' -
  local file
  for file in "$archive" "$clone/target/agenda.aot"; do
    rm -f "$file"
    head -c 100000 /dev/zero >"$file"
    touch -r "$clone/target/mdagenda.jar" "$file"
  done
  runs_quietly "a damaged archive does no harm"
  touch "$clone/target/mdagenda.jar"
  uses_archive "a new jar gets a new archive"

  rm -f "$archive"
  chmod -R a+rX,a-w "$clone"
  runs_quietly "a clone that cannot be written runs without an archive" unprivileged
  chmod -R u+w "$clone"
}

# A version manager's java is one file, whichever JVM it starts.
check_changing_jvm() {
  local first
  first=$(command -v java)
  mkdir -p "$work/manager/bin"
  printf '%s\n' '#!/bin/sh' "exec '$work/chosen' \"\$@\"" >"$work/manager/bin/java"
  chmod +x "$work/manager/bin/java"
  ln -s "$jdk25/bin/java" "$work/chosen"
  JAVA_HOME=$work/manager uses_archive "a version manager's Java 25 gets a cache"
  ln -sf "$first" "$work/chosen"
  JAVA_HOME=$work/manager runs_quietly "which does no harm when it starts an older Java"
  uses_archive "another JVM gets an archive of its own"
}

check_broken_build() {
  echo "class Broken {" >"$clone/src/main/java/Broken.java"
  local code=0
  mdagenda "${arguments[@]}" >"$work/out" 2>"$work/err" || code=$?
  same "a new source is built, and its failure is exit code 3 with nothing on stdout" 3 "$code$(<"$work/out")"
  contains "the error names the source" "md agenda/src/main/java/Broken.java" "$(<"$work/err")"
  [[ $(<"$work/err") != *$'\e'* ]] || fail "the build printed colour codes"
}

check_hooks() {
  git init --quiet
  cat >.pre-commit-config.yaml <<YAML
repos:
  - repo: file://$work/origin
    rev: $(git -C "$work/origin" rev-parse HEAD)
    hooks:
      - id: mdagenda-check
      - id: mdagenda-update
YAML
  printf '%s\n' '# Plan {/ todo}$' '- [x] Sow' '- [ ] Reap {<2026-02-30> agenda}$' >PLAN.MD
  git add --all
  exits 1 "the hooks stop a faulty commit" pre-commit run
  contains "check names the impossible date" "PLAN.MD:3:" "$output"
  same "update mends the marker" '# Plan {1/2 todo}$' "$(head -n 1 PLAN.MD)"
  sed -i s/02-30/02-28/ PLAN.MD
  git add --all
  exits 0 "the hooks pass the mended commit" pre-commit run
  same "both of them" 2 "$(grep -c 'Passed$' <<<"$output")"
}

agenda=$(java -jar "$work/bin/copy.jar" "${arguments[@]}")
contains "the jar runs on its own" "Water the fern" "$agenda"
check_first_run
check_archive classes
JAVA_HOME=$jdk25 check_archive aot
check_changing_jvm
check_broken_build
check_hooks
