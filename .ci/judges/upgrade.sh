#!/usr/bin/env bash
# Builds the first release from git history, lets it work on the stand-in, and has today's code carry on.
set -euo pipefail

release=99ce472
if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
  echo "This judge builds release $release, which this clone lacks. If it is shallow, run: git fetch --unshallow" >&2
  exit 2
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git archive "$release" | tar -x -C "$scratch"
(cd "$scratch" && mvn --batch-mode --no-transfer-progress --quiet -Dquick -DskipTests package)

mvn --batch-mode --no-transfer-progress -Dquick test -Dtest=UpgradeJudge \
  -Drelease.jar="$scratch/target/mdagenda.jar" | grep -E 'Tests run:|ERROR|BUILD'
