name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: The version in pom.xml, such as 1.2.0
        required: true
        type: string

permissions:
  contents: read

concurrency:
  group: release

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    environment: release
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    permissions:
      contents: write
      packages: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      # This builds the jar. The image gets its Java 25 from the Dockerfile.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: docker/setup-qemu-action@v3
        with:
          platforms: arm64
      - uses: docker/setup-buildx-action@v3
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - name: Publish
        env:
          VERSION: ${{ inputs.version }}
          GH_TOKEN: ${{ secrets.RELEASE_TOKEN || github.token }}
          MAY_PUSH_WORKFLOWS: ${{ secrets.RELEASE_TOKEN != '' }}
        run: |
          gh auth setup-git
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          .ci/release "$VERSION"
