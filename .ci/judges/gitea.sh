#!/usr/bin/env bash
# Runs the adapter's contract, the life of a reminder and 50 random histories against a real Gitea.
# Arguments go to Maven, such as -Dtest=GiteaHistoryJudge -Dseeds=7 -Dsteps=40.
set -euo pipefail
# shellcheck source=.ci/gitea.sh
source .ci/gitea.sh
trap stop_gitea EXIT
start_gitea

# Gitea counts whole seconds, so a test spends much of its time waiting for the next one.
parallel=-Djunit.jupiter.execution.parallel
mvn --batch-mode --no-transfer-progress -Dquick test -Dtest='Gitea*Judge' \
  $parallel.enabled=true $parallel.mode.default=concurrent $parallel.config.strategy=fixed \
  $parallel.config.fixed.parallelism=4 $parallel.config.fixed.max-pool-size=4 "$@"
