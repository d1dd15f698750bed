name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    # The tests compare Vouch with Debian's builds of other solvers.
    container: debian:bookworm
    steps:
      - run: apt-get update -q && apt-get install -q -y --no-install-recommends ca-certificates git maven openjdk-17-jdk
      - uses: actions/checkout@v4
      - run: .ci/run
