name: llms.txt
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: write
  pull-requests: write
concurrency: llmstxt-${{ github.ref }}
jobs:
  llms:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./
