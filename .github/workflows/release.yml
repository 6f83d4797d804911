name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  security:
    uses: ./.github/workflows/security.yml

  release:
    needs: [checks, security]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm pack
      # `npm sbom --omit dev` would leave out each package that a development tool also uses.
      - run: npx --yes @cyclonedx/cyclonedx-npm@6.0.1 --omit dev --package-lock-only --output-file plumbline.cdx.json
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes plumbline-*.tgz plumbline.cdx.json
        env:
          GH_TOKEN: ${{ github.token }}
