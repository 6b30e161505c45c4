name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    # The judges need Debian 12's Emacs 28; the runner's own is newer. buildah needs to mount.
    container:
      image: buildpack-deps:bookworm-scm
      options: --privileged --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          # The upgrade judge builds an earlier release from the history.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Check
        env:
          LANG: C.UTF-8
        # The container runs as root. Git wants root to own the checkout, and Maven uses root's home.
        run: |
          chown -R root:root .
          HOME=/root .ci/run
