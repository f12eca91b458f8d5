name: "@NAME@"

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    # Images follow the driver's version. Debian 13 stays on Mesa 25.0, while the runner's own Mesa moves on.
    container: "@IMAGE@"
    steps:
      - name: Install the system's packages
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends ca-certificates git git-lfs \
            @PACKAGES@
      - uses: actions/checkout@v5
        with:
          lfs: true
      - name: Install vkgold
        run: "@INSTALL@"
      # If vkgold.json names programs of your own, build them here.
      - name: Compare with the goldens
        run: "@TEST@"
      - name: Keep the report and the images, for review and for `vkgold accept`
        if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: results
          path: "@RESULTS@"
