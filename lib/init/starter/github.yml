name: "@NAME@"

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    # Images follow the driver's version. Debian 13 stays on Mesa 25.0, while the runner's own Mesa moves on.
    container: node:22-trixie-slim
    steps:
      - name: Install lavapipe, the validation layer and the shader tools
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends ca-certificates git git-lfs \
            libvulkan1 mesa-vulkan-drivers vulkan-validationlayers glslc spirv-tools
      - uses: actions/checkout@v4
        with:
          lfs: true
      - name: Install vkgold
        run: "@INSTALL@"
      - name: Compare with the goldens
        run: "@TEST@"
      - name: Keep the report and the images, for review and for `vkgold accept`
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: results
          path: "@RESULTS@"
