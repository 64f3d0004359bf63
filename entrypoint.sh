#!/usr/bin/env bash
# Runs the Action, in the image and from a checkout alike.
# This must stay bash: other shells drop the hyphenated INPUT_ variables.
exec "$(dirname "${BASH_SOURCE[0]}")/bin/llmstxt" action "$@"
