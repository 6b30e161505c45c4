#!/usr/bin/env bash
# Builds the Dockerfile with buildah and runs the image. Nothing is pulled: the base images are
# stand-ins made from this machine's JDK, Maven and C library, and conda-forge's JDK 25.
set -euo pipefail
# shellcheck source=.ci/checks.sh
source .ci/checks.sh
# shellcheck source=.ci/jdk25.sh
source .ci/jdk25.sh

jdk25=$(jdk25_home)
add_jmods "$jdk25"
# conda-forge's Java links to the libraries that were installed with it.
conda_libraries=${jdk25%/jvm}

if ((EUID != 0)); then
  exec sudo env "PATH=$PATH" "HOME=$HOME" "JAVA_HOME=${JAVA_HOME-}" "CORPUS=${CORPUS-}" bash "$0"
fi

readonly MAX_COMPRESSED_BYTES=55000000
work=$(mktemp -d)
# Processes to end on exit.
servers=()
trap '((${#servers[@]} == 0)) || kill "${servers[@]}" 2>/dev/null; rm -rf "$work"' EXIT

export STORAGE_DRIVER=vfs BUILDAH_ISOLATION=chroot
buildah() {
  command buildah --storage-driver "$STORAGE_DRIVER" --root "$work/storage" --runroot "$work/run" "$@"
}

jdk=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}
maven=$(dirname "$(dirname "$(readlink -f "$(command -v mvn)")")")

# Two all but empty images. The build mounts this machine's tools into them, read-only.
make_build_images() {
  local container root folder
  container=$(buildah from scratch)
  root=$(buildah mount "$container")
  mkdir -p "$root/tmp" "$root/etc"
  cp /etc/passwd "$root/etc"
  for folder in /bin /lib /lib64 /usr /etc/alternatives /etc/java* /etc/maven /etc/ssl/certs "$jdk" "$maven" "$conda_libraries"; do
    if [[ -L $folder && $folder != /*/* ]]; then
      cp -P "$folder" "$root"
    elif [[ -d $folder && $folder != /usr/* ]]; then
      tools+=(--volume "$folder:$folder:ro")
    fi
  done
  tools+=(--volume "$HOME/.m2:/root/.m2:ro")
  # Maven 3.8 takes options from MAVEN_CONFIG, and later versions from MAVEN_ARGS.
  buildah config --env "PATH=$jdk/bin:$maven/bin:/usr/bin:/bin" --env "JAVA_HOME=$jdk" \
    --env MAVEN_CONFIG=--offline --env MAVEN_ARGS=--offline "$container"
  buildah commit --quiet "$container" stand-in-build >/dev/null
  buildah config --env "PATH=$jdk25/bin:/usr/bin:/bin" --env "JAVA_HOME=$jdk25" \
    --env "LD_LIBRARY_PATH=$conda_libraries" "$container"
  buildah commit --quiet --rm "$container" stand-in-jdk >/dev/null
}

# The system libraries that the JVM links and one locale: no shell, certificates or zone files.
make_base_image() {
  local container root library
  container=$(buildah from scratch)
  root=$(buildah mount "$container")
  mkdir "$root/tmp"
  ldd "$jdk25/bin/java" "$jdk25"/lib/{server/libjvm,libzip,libnet,libnio}.so |
    grep -oE '(^\s|=> )/[^ ]*' | grep -oE '/.*' | xargs realpath --no-symlinks | grep -v '/jvm/' | sort -u |
    while read -r library; do
      install -D "$library" "$root${library/#"$conda_libraries"//usr/lib}"
    done
  cp --parents --recursive /usr/lib/locale/C.utf8 "$root"
  buildah commit --quiet --rm "$container" stand-in-base >/dev/null
}

# in_container WORKSPACE [NAME=VALUE…] -- COMMAND…: runs a command with the runner's mounts.
in_container() {
  local options=(--volume "$(realpath "$1"):/github/workspace" --workingdir /github/workspace
    --volume "$work/github/home:/github/home"
    --volume "$work/github/workflow:/github/workflow"
    --volume "$work/github/file_commands:/github/file_commands"
    --env HOME=/github/home --env GITHUB_WORKSPACE=/github/workspace
    --env GITHUB_ACTIONS=true --env CI=true)
  shift
  while [[ $1 != -- ]]; do
    options+=(--env "$1")
    shift
  done
  buildah run "${options[@]}" "$container" "$@" </dev/null
}

# run_action WORKSPACE [NAME=VALUE…]: runs the entry point as the runner does, on this machine's
# loopback. The event is $work/github/workflow/event.json; the step's outputs and its summary
# arrive in $work/github/file_commands/output and summary.
run_action() {
  local entry_point
  mapfile -t entry_point < <(image_config | jq -r '.Entrypoint[]')
  : >"$work/github/file_commands/output"
  : >"$work/github/file_commands/summary"
  in_container "$1" GITHUB_EVENT_PATH=/github/workflow/event.json \
    GITHUB_OUTPUT=/github/file_commands/output GITHUB_STEP_SUMMARY=/github/file_commands/summary \
    "${@:2}" -- "${entry_point[@]}"
}

image_config() {
  buildah inspect --type image mdagenda | jq .OCIv1.config
}

# image_java ARGUMENT…: runs the image's Java in $work/files.
image_java() {
  in_container "$work/files" -- /opt/mdagenda/java/bin/java "$@"
}

# image_cli [JAVA_FLAG…] -- ARGUMENT…: runs a command as the entry point runs `action`.
image_cli() {
  local entry_point flags=()
  mapfile -t entry_point < <(image_config | jq -r '.Entrypoint[1:-1][]')
  while [[ $1 != -- ]]; do
    flags+=("$1")
    shift
  done
  image_java "${flags[@]}" "${entry_point[@]}" "${@:2}"
}

check_shape() {
  same "the entry point is java running action" "/opt/mdagenda/java/bin/java action" \
    "$(image_config | jq -r '.Entrypoint | "\(first) \(last)"')"
  same "the image sets no user and no working folder" "" \
    "$(image_config | jq -r '(.User // "") + (.WorkingDir // "")')"
  local root size
  root=$(buildah mount "$container")
  size=$(tar --create -C "$root" opt/mdagenda | gzip | wc -c)
  ((size <= MAX_COMPRESSED_BYTES)) || fail "runtime, cache and jar take $size bytes compressed"
  echo "ok: runtime, cache and jar take $((size / 1000000)) MB compressed"
  contains "the runtime is Java 25" 'version "25' "$(image_java -version 2>&1)"
}

# With AOTMode=on, Java refuses to start unless the cache fits.
check_cache() {
  local machine
  contains "the AOT cache is used" "cli.Main source: shared objects file" \
    "$(image_cli -XX:AOTMode=on -Xlog:class+load -- --version | grep 'cli.Main ')"
  for machine in "-XX:MaxRAM=512m -XX:ActiveProcessorCount=1" "-XX:MaxRAM=512g -XX:ActiveProcessorCount=64"; do
    # shellcheck disable=SC2086 # Each is two flags.
    same "it fits another machine, without a warning ($machine)" "" \
      "$(image_cli -XX:AOTMode=on $machine -- check 2>&1 || echo failed)"
  done
  [[ $(image_cli -Xlog:aot -- --version) != *"(Code)"* ]] || fail "the cache holds machine code"
  echo "ok: the cache holds no machine code, so it fits any processor"
  printf 'Text\n\036\036\201\241a\241b' >"$work/files/attached.md"
  same "MessagePack is read without a warning" "" \
    "$(image_cli -- export attached.md --to html 2>&1 >/dev/null || echo failed)"
  rm "$work/files/attached.md"
}

check_zones_and_charsets() {
  local task='{<2026-03-02> agenda}$' agenda
  printf '%s' "- Grüße 日本 $task" >"$work/files/übersicht-日本.md"
  printf '%s' "- Café € $task" | iconv -f UTF-8 -t WINDOWS-1252 >"$work/files/windows.md"
  printf '%s' "- Привет $task" | iconv -f UTF-8 -t UTF-16 >"$work/files/wide.md"
  agenda=$(image_cli -- --format json \
    --timezone Asia/Kathmandu --now 2026-03-01T18:20Z 2>/dev/null)
  same "it is five past midnight in Kathmandu" 2026-03-02 "$(jq -r .today <<<"$agenda")"
  same "UTF-16, Windows-1252 and UTF-8 are read" \
    "wide.md Привет,windows.md Café €,übersicht-日本.md Grüße 日本" \
    "$(jq -r '[.entries[] | "\(.file) \(.title)"] | sort | join(",")' <<<"$agenda")"
  contains "the locale is UTF-8" "sun.jnu.encoding = UTF-8" \
    "$(image_java -XshowSettings:properties -version 2>&1)"
}

# The runtime has no locale data, and the YAML parser loads only for a front matter with a deadline.
check_plain_dates() {
  printf '%s\n' --- 'title: Förderantrag' 'frist: 20. März 2026' --- '' \
    '- [ ] Bericht abgeben bis 15. März 2026' >"$work/files/fristen.md"
  same "plain dates are read in German, and in YAML" "2026-03-15 Bericht abgeben,2026-03-20 Förderantrag" \
    "$(image_cli -- fristen.md --plain-dates --format json --now 2026-03-01 |
      jq -r '[.entries[] | "\(.date) \(.title)"] | sort | join(",")')"
}

# The server has an elliptic-curve certificate and takes only X25519.
check_tls() {
  local port=""
  "$jdk/bin/javac" -d "$work/files" .ci/judges/TlsProbe.java
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -noenc -days 1 -subj /CN=judge \
    -addext subjectAltName=IP:127.0.0.1 -keyout "$work/key.pem" -out "$work/cert.pem" 2>/dev/null
  "$jdk/bin/keytool" -importcert -noprompt -file "$work/cert.pem" \
    -keystore "$work/files/trust.p12" -storepass changeit 2>/dev/null
  openssl s_server -accept 127.0.0.1:0 -www -groups X25519 \
    -cert "$work/cert.pem" -key "$work/key.pem" >"$work/tls.log" 2>&1 &
  servers+=($!)
  for _ in {1..100}; do
    port=$(sed -n 's/^ACCEPT .*://p' "$work/tls.log")
    [[ -z $port ]] || break
    sleep 0.1
  done
  same "TLS reaches a trusted server" "1 authorities, status 200 over TLSv1.3" \
    "$(image_java -Djavax.net.ssl.trustStore=trust.p12 -Djavax.net.ssl.trustStorePassword=changeit TlsProbe "$port")"
  [[ $(image_java TlsProbe "$port") =~ ^[0-9]{2,}\ authorities,\ refused$ ]] ||
    fail "the image should trust the public authorities, and only those"
  echo "ok: the image trusts the public authorities, and refuses a stranger"
}

# The whole job, on somebody else's README where there is one, in a checkout that root does not own.
check_main_job() {
  local readme=${CORPUS-}/mdexpr/mdexpr-agenda-README.md checkout=$work/checkout api="" commit now=2022-09-10
  mkdir "$checkout"
  if [[ -f $readme ]]; then
    cp "$readme" "$checkout/README.md"
  else
    cp -r examples/. "$checkout"
    now=2026-02-10
  fi
  printf '%s\n' '# Größe {/ todo}$' '- [x] One' >"$checkout/übersicht.md"
  [[ -f target/test-classes/io/github/mdagenda/standin/Serve.class ]] || mvn --batch-mode --quiet -Dquick test-compile
  : >"$work/stand-in.log"
  LANG=C.UTF-8 "$jdk/bin/java" "-Dstandin.samples=$work/requests.jsonl" -cp target/test-classes:target/mdagenda.jar \
    io.github.mdagenda.standin.Serve "$checkout" >"$work/stand-in.log" &
  servers+=($!)
  for _ in {1..300}; do
    ! read -r api commit <"$work/stand-in.log" || break
    sleep 0.1
  done
  [[ $api == http://127.0.0.1:* ]] || fail "the stand-in did not start"
  chown -R 1001:1001 "$checkout"
  local run=(run_action "$checkout" "GITHUB_API_URL=$api" GITHUB_REPOSITORY=acme/plans "GITHUB_SHA=$commit"
    GITHUB_REF=refs/heads/main GITHUB_EVENT_NAME=schedule INPUT_TOKEN=ghs_workflowSecret
    INPUT_WRITE-INTERVAL-MS=0 INPUT_DRY-RUN= "INPUT_NOW=$now")
  exits 0 "the action runs in its container" "${run[@]}"
  echo "$output"
  [[ $output != *WARNING* && $output != *'[warning]['* ]] || fail "Java printed a warning"
  contains "it opens a reminder" "Opened #1: " "$output"
  contains "it posts the digest" "Posted the digest" "$output"
  contains "it commits the progress marker" "übersicht.md" "$output"
  contains "it sets its outputs" "opened=[1" "$(<"$work/github/file_commands/output")"
  contains "it writes the summary" "# Agenda for" "$(<"$work/github/file_commands/summary")"
  same "later steps can read the agenda" "$now" \
    "$(jq -r .today "$checkout/$(sed -n 's/^agenda-file=//p' "$work/github/file_commands/output")")"
  same "root owns nothing in the checkout" "" "$(find "$checkout" -uid 0)"
  exits 0 "it runs again" "${run[@]}"
  contains "the second run writes nothing" " 0 of them writes" "$output"
}

tools=()
make_build_images
make_base_image
buildah build --pull-never "${tools[@]}" --tag mdagenda \
  --build-arg BUILD_IMAGE=localhost/stand-in-build --build-arg JDK_IMAGE=localhost/stand-in-jdk \
  --build-arg BASE_IMAGE=localhost/stand-in-base . >"$work/build.log" 2>&1 || fail "the image does not build: $(<"$work/build.log")"
container=$(buildah from --pull-never localhost/mdagenda)
mkdir -p "$work"/github/{home,workflow,file_commands} "$work/files"
echo '{}' >"$work/github/workflow/event.json"

check_shape
check_cache
check_zones_and_charsets
check_plain_dates
check_tls
check_main_job
exits 2 "the entry point refuses a bad input" run_action "$work/files" INPUT_FAIL-ON=größer
