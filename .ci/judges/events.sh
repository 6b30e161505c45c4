#!/usr/bin/env bash
# Feeds the action the event payloads that @octokit/webhooks-examples recorded from GitHub.
set -euo pipefail

mvn --batch-mode --no-transfer-progress -Dquick test -Dtest=RealEventsJudge \
  -Dpayloads=.ci/node_modules/@octokit/webhooks-examples/api.github.com/index.json \
  -Dstandin.samples=target/event-requests.jsonl | grep -E 'Tests run:|ERROR|BUILD'
