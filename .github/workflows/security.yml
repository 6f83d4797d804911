name: Security

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
  # Advisories appear while the code stands still.
  schedule:
    - cron: '23 5 * * 1'

permissions:
  contents: read

jobs:
  dependencies:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm audit --audit-level high

  secrets:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          fetch-depth: 0
      - run: docker run --rm --network none -v "$PWD:/repo:ro" zricethezav/gitleaks:v8.30.0 git --redact --verbose /repo

  image:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: docker build -f docker/Dockerfile -t plumbline .
      # As a file, so that the scanner needs no access to Docker.
      - run: docker save -o "$RUNNER_TEMP/image.tar" plumbline
      - run: >-
          docker run --rm -v "$RUNNER_TEMP/image.tar:/image.tar:ro" aquasec/trivy:0.69.3
          image --input /image.tar --severity HIGH,CRITICAL --ignore-unfixed --exit-code 1
