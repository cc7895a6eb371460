# A tag such as v1.2.0 makes a draft release with an archive for each system.
name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  archive:
    strategy:
      fail-fast: false
      matrix:
        # Each system builds its own archive, because the script runs the program.
        system: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2025]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup update --no-self-update stable && rustup default stable
      - name: Install glibc and its source in the same version
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes libc6-dev glibc-source
      - run: .ci/archive "$GITHUB_REF_NAME"
      - name: Add the source of glibc, as its licence asks
        if: runner.os == 'Linux' && runner.arch == 'X64'
        run: tar -cf target/archives/glibc-source.tar -C /usr/src glibc
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: target/archives
          if-no-files-found: error

  release:
    needs: archive
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum --check ./*.sha256
      - run: gh release create "$GITHUB_REF_NAME" ./* --draft --verify-tag --title "Ninefold ${GITHUB_REF_NAME#v}" --notes "CHANGELOG.md in each archive says what is new."
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
