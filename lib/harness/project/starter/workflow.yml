# Set the repository variable VKGOLD_SOURCE to the git URL or the tarball that you install vkgold from.
name: vkgold

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    # Goldens follow the driver's version, so the system is pinned.
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
      - name: Install lavapipe, the validation layer and the shader tools
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends \
            libvulkan1 mesa-vulkan-drivers vulkan-validationlayers glslc spirv-tools
      - name: Install vkgold
        run: npm install --global "${VKGOLD_SOURCE:?set this repository variable}"
        env:
          VKGOLD_SOURCE: ${{ vars.VKGOLD_SOURCE }}
      - run: vkgold test --html results/report.html
      - name: Keep the images, for review and for `vkgold accept`
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: results
          path: results/
