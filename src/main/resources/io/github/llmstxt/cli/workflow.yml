name: llms.txt
on: [push, pull_request]
permissions:
  contents: write
  pull-requests: write
concurrency: llmstxt-${{ github.ref }}
jobs:
  llms:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/llmstxt-action@v1
