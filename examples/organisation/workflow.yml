# One dashboard and digest for several repositories. Copy this to .github/workflows in the
# repository that is to hold them. AGENDA_READ_TOKEN is a secret that can read the others.
name: Organisation agenda

on:
  schedule:
    - cron: "47 6 * * *"
  workflow_dispatch:

permissions: {}

concurrency: mdagenda-organisation

jobs:
  read:
    runs-on: ubuntu-24.04
    strategy:
      matrix:
        name: [api, website]
    steps:
      - uses: actions/checkout@v7
        with:
          repository: ${{ github.repository_owner }}/${{ matrix.name }}
          token: ${{ secrets.AGENDA_READ_TOKEN }}
          persist-credentials: false
      - id: agenda
        uses: OWNER/mdagenda@v1
        with:
          repository: ${{ github.repository_owner }}/${{ matrix.name }}
          token: ${{ secrets.AGENDA_READ_TOKEN }}
          issues: false
          dashboard: false
          updates: "off"
      - uses: actions/upload-artifact@v4
        with:
          name: agenda-${{ matrix.name }}
          path: ${{ steps.agenda.outputs.agenda-file }}

  merge:
    needs: read
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      issues: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          path: agendas
      - uses: OWNER/mdagenda@v1
        with:
          merge: agendas/**/*.json
          label: organisation
          issues: false
          updates: "off"
