# The action, built from this checkout and run on this repository's own example.
name: Agenda

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 6 * * *"
  workflow_dispatch:

permissions:
  contents: read
  issues: write
  checks: write
  pull-requests: write

concurrency: mdagenda-${{ github.event.pull_request.number || github.ref }}

jobs:
  agenda:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          label: example
          # The example's tasks are made up, so nobody is reminded of them and none is ticked.
          issues: false
          digest: false
          updates: "off"
