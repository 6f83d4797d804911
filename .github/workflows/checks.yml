name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: checks-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - run: npx prettier --check .
      - run: npm run lint
      - run: npm run lint:openapi

  types:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - run: npm run typecheck

  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    # Debian has Chromium and PostgreSQL 17 as ordinary packages.
    container:
      image: node:24-trixie
      options: --init --shm-size 1g
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends chromium postgresql-17 redis-server
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - run: npm test
      - run: npm run test:system
      - run: npm run test:console
      - run: npm run test:tooling

  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      # With its history, since the package is also installed from git.
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: ./.github/actions/set-up
      - run: npm run migration -- --check
      - run: npm run openapi -- --check
      - run: npm run test:package

  compose:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    defaults:
      run:
        working-directory: docker
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: ./make-env.sh localhost
      - run: docker compose up --build --wait
      - name: Reach the service through the proxy
        run: |
          docker compose cp proxy:/data/caddy/pki/authorities/local/root.crt root.crt
          curl --cacert root.crt --fail-with-body --retry 10 --retry-all-errors https://localhost/health
      - run: docker compose exec -T app plumbline create-admin --email admin@example.org --organisation Trial
      - run: docker compose exec -T app plumbline drill
      - if: failure()
        run: docker compose logs
