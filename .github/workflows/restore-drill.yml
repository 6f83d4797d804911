# Proves the backup and restore commands on the demo's data. Run the drill on your own database too.
name: Restore drill

on:
  schedule:
    - cron: '41 4 2 1,4,7,10 *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  drill:
    name: drill (${{ matrix.database }})
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - database: embedded
            url: ''
          - database: external
            url: postgres://postgres@postgres:5432/postgres
    container:
      image: node:24-trixie
      options: --init
    services:
      postgres:
        image: postgres:17-trixie
        # Only this job can reach it, and it holds made-up data.
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        options: --health-cmd "pg_isready -h 127.0.0.1" --health-interval 5s --health-retries 12
    env:
      DATABASE_URL: ${{ matrix.url }}
      DATA_DIR: /var/lib/plumbline-drill
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends postgresql-client-17
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - name: Load the demo
        shell: bash
        run: |
          PORT=0 node bin/plumbline.js demo > demo.log 2>&1 &
          demo=$!
          until grep -qs 'Plumbline is running' demo.log; do
            kill -0 "$demo" || { cat demo.log; exit 1; }
            sleep 1
          done
          kill "$demo"
          wait "$demo"
      - run: npm run drill
