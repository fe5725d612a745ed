name: Release

# Needs the secret NPM_TOKEN. See CONTRIBUTING.md.
on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  publish:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    environment: npm
    steps:
      - uses: actions/checkout@v4
      - name: Check that every package has the tag's version
        run: |
          for manifest in package.json packages/*/package.json; do
            test "v$(node -p "require('./$manifest').version")" = "$GITHUB_REF_NAME"
          done
      - run: bash .ci/run
      - name: Publish
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npm publish --workspaces --include-workspace-root
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
