name: build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  # Each system builds through its launcher, then uses the release as a newcomer would.
  launch:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      LAUNCHER: ${{ matrix.os == 'windows-latest' && 'v2x.cmd' || 'v2x' }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Run from the checkout
        run: ./"$LAUNCHER" run mlt-merge --loss 0.3 --out checkout
      - name: Build the release and the example plugin
        run: |
          mvn -B -ntp -Dmaven.test.skip package
          mvn -B -ntp -f examples/java-plugin/pom.xml package
      - name: Run from the release, in a folder with a space
        run: |
          mkdir "../my tools"
          tar -xzf target/v2x-*.tar.gz --strip-components=1 -C "../my tools"
          v2x() {
            if [ "$RUNNER_OS" = Windows ]; then
              # cmd drops the first and last quote of a line that starts with one, so this starts with call.
              cmd //c call '..\my tools\bin\v2x.cmd' "$@"
            else
              "../my tools/bin/v2x" "$@"
            fi
          }
          v2x run mlt-merge --loss 0.3 --mode local --out release
          cmp checkout/trajectories.csv release/trajectories.csv
          for mode in local processes; do
            v2x run mlt-merge --loss 0.3 --mode "$mode" --out "$mode" \
              --controller "followers=python examples/python/mlt.py"
          done
          cmp local/trajectories.csv processes/trajectories.csv
          v2x run mlt-merge --plugin examples/java-plugin/target/time-gap.jar --set defaults.controller=time-gap
      - name: Run from the wheel
        run: |
          pip install target/v2x-*.whl
          python -I -m v2x run mlt-merge --loss 0.3 --out wheel --controller "followers=python examples/python/mlt.py"
          cmp local/trajectories.csv wheel/trajectories.csv

  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: pip install 'paho-mqtt==2.*' ruff mypy pytest
      - run: .ci/lint

  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: sudo apt-get update && sudo apt-get install -y mosquitto mosquitto-clients python3-paho-mqtt python3-pandas python3-matplotlib python3-jsonschema python3-yaml
      - run: V2X_JDK_25=$JAVA_HOME_25_X64 mvn -B -ntp verify
