# shellcheck shell=bash
# What the judges of the packaging share. Source it from the checkout's root.

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# same WHAT EXPECTED ACTUAL
same() {
  [[ $2 == "$3" ]] || fail "$1: expected \"$2\", got \"$3\""
  echo "ok: $1"
}

# contains WHAT PART TEXT
contains() {
  [[ $3 == *"$2"* ]] || fail "$1: expected \"$2\" in \"$3\""
  echo "ok: $1"
}

# exits CODE WHAT COMMAND…: runs the command and leaves all that it printed in $output.
exits() {
  local code=0
  output=$("${@:3}" 2>&1) || code=$?
  ((code == $1)) || fail "$2: expected exit code $1, got $code: $output"
  echo "ok: $2"
}

# Org's answers change between versions, and mdagenda follows those of Org 9.5.
require_emacs() {
  local found
  found=$(emacs -Q --batch --eval '(princ (org-version))')
  [[ $found == 9.5* ]] || fail "this judge needs Emacs 28 with Org 9.5, as in Debian 12, and found Org $found"
}

# Keeps git from the user's configuration and from any repository whose hook runs this.
isolate_git() {
  # shellcheck disable=SC2046 # Each word is a variable's name.
  unset $(git rev-parse --local-env-vars)
  export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
  export GIT_AUTHOR_NAME=judge GIT_AUTHOR_EMAIL=judge@example.invalid
  export GIT_COMMITTER_NAME=judge GIT_COMMITTER_EMAIL=judge@example.invalid
}

# snapshot FOLDER: a new repository whose one commit is this checkout, with its uncommitted work.
snapshot() {
  git init --quiet --initial-branch=main "$1"
  git ls-files -z --cached --others --exclude-standard |
    tar --create --null --files-from=- --ignore-failed-read --warning=none | tar --extract -C "$1"
  git -C "$1" add --all
  git -C "$1" commit --quiet --message "Snapshot"
}
