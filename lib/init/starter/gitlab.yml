"@NAME@":
  # Images follow the driver's version, and Debian 13 stays on Mesa 25.0.
  image: "@IMAGE@"
  before_script:
    - apt-get update
    - >-
        apt-get install --yes --no-install-recommends ca-certificates git
        @PACKAGES@
    - "@INSTALL@"
  script:
    # If vkgold.json names programs of your own, build them here.
    - "@TEST@"
  # The report and the images, for review and for `vkgold accept`.
  artifacts:
    when: always
    paths:
      - "@RESULTS@"
    reports:
      junit: "@JUNIT@"
