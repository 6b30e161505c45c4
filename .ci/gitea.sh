# shellcheck shell=bash
# A Gitea for the judges, on loopback and with its outside calls off. Source it from the checkout's root.
# shellcheck source=.ci/conda.sh
source .ci/conda.sh

# start_gitea: exports GITEA_URL, which ends in no slash, and an admin's GITEA_USER, GITEA_PASSWORD and
# GITEA_TOKEN. The repositories lie in GITEA_REPOSITORIES. Call stop_gitea from a trap on EXIT.
start_gitea() {
  local program port user=nobody
  ((EUID == 0)) || user=$(id -un)
  program=$(from_conda_forge gitea=1.25.5 && command -v gitea) || return
  port=$(node -e 'const s = require("net").createServer().listen(0, "127.0.0.1", () => {
    console.log(String(s.address().port)); s.close(); })')

  # Gitea refuses to run as root, and nobody else may be able to read the checkout or TMPDIR.
  gitea_home=$(mktemp -d /tmp/gitea.XXXXXX)
  install -m 755 "$program" "$gitea_home/gitea"
  export GITEA_URL=http://127.0.0.1:$port GITEA_REPOSITORIES=$gitea_home/repositories
  gitea_settings "$port" "$user" >"$gitea_home/app.ini"
  local gitea=(env -i -C "$gitea_home" "HOME=$gitea_home" "USER=$user" PATH=/usr/bin:/bin
    "$gitea_home/gitea" --config "$gitea_home/app.ini")
  if ((EUID == 0)); then
    chown -R nobody: "$gitea_home"
    gitea=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "${gitea[@]}")
  fi

  export GITEA_USER=judge GITEA_PASSWORD GITEA_TOKEN
  GITEA_PASSWORD=$(openssl rand -hex 16)
  "${gitea[@]}" migrate >"$gitea_home/log" 2>&1 || cat "$gitea_home/log" >&2
  "${gitea[@]}" admin user create --admin --username "$GITEA_USER" --password "$GITEA_PASSWORD" \
    --email judge@example.invalid --must-change-password=false >/dev/null
  GITEA_TOKEN=$("${gitea[@]}" admin user generate-access-token --raw --username "$GITEA_USER" --scopes all)

  "${gitea[@]}" web >"$gitea_home/log" 2>&1 &
  gitea_process=$!
  for _ in {1..600}; do
    (: <>"/dev/tcp/127.0.0.1/$port") 2>/dev/null && return
    kill -0 "$gitea_process" 2>/dev/null || break
    sleep 0.1
  done
  echo "Gitea did not start: $(<"$gitea_home/log")" >&2
  return 1
}

stop_gitea() {
  if [[ -n ${gitea_process:-} ]]; then
    kill "$gitea_process" 2>/dev/null || true
    wait "$gitea_process" || true
  fi
  [[ -z ${gitea_home:-} ]] || rm -rf "$gitea_home"
  unset gitea_process gitea_home
}

# gitea_settings PORT USER. Whatever would still call out goes to a proxy on the port that discards.
gitea_settings() {
  cat <<END
RUN_USER = $2
WORK_PATH = $gitea_home

[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = $1
ROOT_URL = $GITEA_URL/
OFFLINE_MODE = true
DISABLE_SSH = true
GRACEFUL_HAMMER_TIME = 1s

[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 20000

[repository]
ROOT = $GITEA_REPOSITORIES
DISABLE_MIGRATIONS = true

[security]
INSTALL_LOCK = true

[cron.update_checker]
ENABLED = false

[indexer]
ISSUE_INDEXER_TYPE = db

[mirror]
ENABLED = false

[proxy]
PROXY_ENABLED = true
PROXY_URL = http://127.0.0.1:9
PROXY_HOSTS = **

[log]
LEVEL = Warn
END
}
