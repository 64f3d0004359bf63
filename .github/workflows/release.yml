# A container action that names a Dockerfile is rebuilt in every job. So a release publishes the image, and tags a
# commit, off main, whose action.yml pins it. Main keeps working from the Dockerfile.
name: Release
on:
  workflow_dispatch:
permissions:
  contents: read
concurrency: release
jobs:
  test:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml
  release:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
      packages: write
    steps:
      - uses: actions/checkout@v7
      - name: Take the version from pom.xml
        id: names
        run: |
          version=$(mvn --quiet help:evaluate -Dexpression=project.version -DforceStdout)
          if git ls-remote --exit-code --tags origin "v$version"; then
            echo "::error::v$version is already released. Raise the version in pom.xml."
            exit 1
          fi
          echo "version=$version" >>"$GITHUB_OUTPUT"
          echo "image=ghcr.io/${GITHUB_REPOSITORY,,}" >>"$GITHUB_OUTPUT"
      - uses: docker/setup-qemu-action@v3
      - uses: docker/setup-buildx-action@v3
      - uses: docker/login-action@v3
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - uses: docker/build-push-action@v6
        id: image
        with:
          context: .
          platforms: linux/amd64,linux/arm64
          push: true
          tags: ${{ steps.names.outputs.image }}:${{ steps.names.outputs.version }}
          labels: org.opencontainers.image.source=${{ github.server_url }}/${{ github.repository }}
      - name: Pin the image and move the tags
        env:
          IMAGE: ${{ steps.names.outputs.image }}@${{ steps.image.outputs.digest }}
          VERSION: ${{ steps.names.outputs.version }}
        run: .github/tag-release "$VERSION" "$IMAGE"
