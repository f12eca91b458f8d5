"@NAME@":
  # Images follow the driver's version, and Debian 13 stays on Mesa 25.0.
  image: node:22-trixie-slim
  before_script:
    - apt-get update
    - >-
        apt-get install --yes --no-install-recommends ca-certificates git
        libvulkan1 mesa-vulkan-drivers vulkan-validationlayers glslc spirv-tools
    - "@INSTALL@"
  script:
    - "@TEST@"
  # The report and the images, for review and for `vkgold accept`.
  artifacts:
    when: always
    paths:
      - "@RESULTS@"
    reports:
      junit: "@JUNIT@"
