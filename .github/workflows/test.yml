name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        # Debian 12 has Mesa 22.3. Debian 13 has Mesa 25.0, which traces rays.
        include:
          - { debian: bookworm, rays: "" }
          - { debian: trixie, rays: "1" }
    container:
      image: node:22-${{ matrix.debian }}
      # The tests look for processes that outlive a run, so something must reap those that have ended.
      options: --init
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: ./dev test
        env:
          VKGOLD_REQUIRE_RAYS: ${{ matrix.rays }}
