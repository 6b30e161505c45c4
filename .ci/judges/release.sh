#!/usr/bin/env bash
# Releases a copy of this checkout to a local bare repository, with .ci/fakes for docker and gh,
# and checks the published jar: the same bytes as `mvn verify` gave, with every library's notices.
set -euo pipefail
# shellcheck source=.ci/checks.sh
source .ci/checks.sh

checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
isolate_git
snapshot "$work/clone"
git init --quiet --bare "$work/origin.git"
export FAKES=$work/fakes PATH=$checkout/.ci/fakes:$PATH GITHUB_REPOSITORY=OWNER/mdagenda
export DOCKER_CONFIG=$work/logged-in
mkdir "$FAKES" "$DOCKER_CONFIG"
touch "$DOCKER_CONFIG/config.json"

origin() {
  git --git-dir "$work/origin.git" "$@"
}

# Commits another version. The jar's time is moved on, which spares a build that proves nothing.
push_version() {
  sed -i "s|^  <version>.*</version>\$|  <version>$1</version>|" pom.xml
  git commit --quiet --all --message "Version $1"
  git push --quiet origin main
  touch target/mdagenda.jar
}

check_refusals() {
  exits 2 "a malformed version is refused" .ci/release 1.0
  exits 2 "a version that pom.xml does not have is refused" .ci/release 999.0.0
  exits 2 "a commit that is not pushed is refused" .ci/release "$version"
  contains "with the reason" "not pushed" "$output"
  git push --quiet origin main
  touch stray
  exits 2 "uncommitted changes are refused" .ci/release "$version"
  contains "with the reason" "not committed" "$output"
  rm stray

  # This run builds the jar: in another folder, time zone and locale, and with another umask.
  exits 2 "a private image stops the release" \
    env TZ=Pacific/Chatham LC_ALL=C bash -c "umask 077 && .ci/release $version"
  contains "with the remedy" "make the package public" "$output"
  touch "$FAKES/public" "$FAKES/lose-arm64"
  exits 2 "an image without arm64 stops the release" .ci/release "$version"
  contains "with the reason" "lacks amd64 or arm64" "$output"
  rm "$FAKES/lose-arm64"
  same "no refusal left a tag" "" "$(origin tag)"
}

check_release() {
  touch "$FAKES/break-upload"
  exits 1 "a failed upload fails the release" .ci/release "$version"
  same "and leaves the major tag alone" "v$version" "$(origin tag)"
  local pushes
  pushes=$(<"$FAKES/pushes")
  exits 0 "a second run finishes it" .ci/release "$version"
  exits 0 "a third run has nothing to do" .ci/release "$version"
  same "neither pushes another image" "$pushes" "$(<"$FAKES/pushes")"

  same "the tag differs from main in the image's digest alone" \
    "-  image: Dockerfile"$'\n'"+  image: docker://$(tail -n 1 "$FAKES/pushes")" \
    "$(origin diff main "v$version" | grep '^[-+] ')"
  same "main has not moved" "$(git rev-parse HEAD)" "$(origin rev-parse main)"
  same "the major tag is the release" "$(origin rev-parse "v$version")" "$(origin rev-parse "v$major")"
  same "the release is published with the jar and its checksum" "mdagenda.jar mdagenda.jar.sha256" \
    "$(find "$FAKES/releases/v$version" -type f -printf '%f\n' | sort | xargs)"
  same "the checksum fits" "mdagenda.jar: OK" \
    "$(cd "$FAKES/releases/v$version" && LC_ALL=C sha256sum --check mdagenda.jar.sha256)"
}

check_later_releases() {
  git commit --quiet --allow-empty --message "More work"
  git push --quiet origin main
  exits 2 "a version is released only once" .ci/release "$version"
  push_version "$major.1000.0"
  exits 0 "a newer version is released" .ci/release "$major.1000.0"
  push_version "$major.999.1"
  exits 0 "so is a fix to an older line" .ci/release "$major.999.1"
  same "the major tag follows the newest" "$(origin rev-parse "v$major.1000.0")" "$(origin rev-parse "v$major")"
}

check_changed_workflows() {
  local release=(env MAY_PUSH_WORKFLOWS=false .ci/release "$major.1001.0") pushes
  push_version "$major.1001.0"
  echo "# A later change." >>.github/workflows/ci.yml
  git commit --quiet --all --message "Change a workflow"
  git push --quiet origin main
  git checkout --quiet HEAD^
  pushes=$(<"$FAKES/pushes")
  exits 2 "a later change to a workflow stops the workflow's own token" "${release[@]}"
  contains "with the remedy" "refs/heads/release-$major.1001.0" "$output"
  same "before any image is pushed" "$pushes" "$(<"$FAKES/pushes")"
  git push --quiet origin "HEAD:refs/heads/release-$major.1001.0"
  exits 0 "a branch at the commit lets the release go on" "${release[@]}"
}

check_jar() {
  local jar=$FAKES/releases/v$version/mdagenda.jar libraries library name notice
  cmp "$jar" "$checkout/target/mdagenda.jar" || fail "two builds of one commit gave different jars"
  echo "ok: two builds of one commit give the same jar"
  contains "the jar is multi-release" "Multi-Release: true" "$(unzip -p "$jar" META-INF/MANIFEST.MF)"

  mvn --batch-mode --quiet dependency:build-classpath -DincludeScope=runtime -Dmdep.outputFile="$work/libraries"
  IFS=: read -r -a libraries <<<"$(<"$work/libraries")"
  ((${#libraries[@]})) || fail "Maven lists no libraries"
  for library in "${libraries[@]}"; do
    while read -r notice; do
      [[ $(unzip -p "$jar" "$notice") == *"$(unzip -p "$library" "$notice")"* ]] ||
        fail "the jar lost $notice of ${library##*/}"
    done < <(unzip -Z1 "$library" | grep -iE 'licen[cs]e|notice|copying|about\.html' | grep -vE '(\.class|/)$')
    name=${library%/*/*}
    echo "${name##*/}" >>"$work/names"
  done
  same "the notices of ${#libraries[@]} libraries survive, and THIRD-PARTY.txt lists just those" "" \
    "$(diff <(sort -u "$work/names") \
      <(unzip -p "$jar" META-INF/THIRD-PARTY.txt | sed -n '/^---/,/^$/s/^\([^ -][^ ]*\) .*/\1/p' | sort))"
}

cd "$work/clone"
git remote add origin "$work/origin.git"
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)
major=${version%%.*}
check_refusals
check_release
check_jar
check_later_releases
check_changed_workflows
