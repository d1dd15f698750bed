name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The tests compare Vouch with Debian's builds of other solvers.
    container:
      image: debian:bookworm
      # The tests end processes whose parents are gone, and something must reap those.
      options: --init
    env:
      DEBIAN_FRONTEND: noninteractive
      # The image has the C locale, in which Java can neither name nor print anything but ASCII.
      LANG: C.UTF-8
    steps:
      - run: apt-get update -q && apt-get install -q -y --no-install-recommends ca-certificates git maven openjdk-17-jdk
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: .ci/run
