name: llms.txt from docs sources
description: Keeps llms.txt and llms-full.txt true to your docs, with no site build.
branding:
  icon: file-text
  color: blue

# Inputs that are also config keys have no default, so that the config file still counts.
inputs:
  mode:
    description: What to do about drift. One of auto, commit, pr, comment, check, write or audit.
    default: auto
  path:
    description: The site's folder, where the repository has several or detection misses it.
  config:
    description: The config file, instead of llmstxt.yml or .github/llmstxt.yml.
  site-url:
    description: The URL of the site's home, where its sources do not tell it.
  token:
    description: The token for GitHub's API.
    default: ${{ github.token }}
  fail-on:
    description: The least that fails the step. One of error, drift, warning or never.
    default: error
  out:
    description: A folder that gets the files instead of the repository, such as the site's build folder.
  pages:
    description: Whether to write each page's Markdown too. True or false.
  html:
    description: A folder of built HTML to read the pages from.
  force:
    description: Replace files that the tool did not write, and commit even when most pages have vanished.
    default: "false"
  branch:
    description: The branch of the standing pull request. By default llmstxt/update, with a suffix for each path.
  commit-message:
    description: The commit's message, whose first line is also the pull request's title.
  labels:
    description: Labels for the pull request or the audit's issue, separated by commas or line breaks.
  describe:
    description: Have a model describe new and changed pages, and offer that in the standing pull request. True or false.
    default: "false"
  describe-limit:
    description: The most pages to send to the model in one run.
    default: "50"
  model:
    description: The model's name, instead of `model.name` in the config.
  model-provider:
    description: The model's API, instead of `model.provider` in the config. One of anthropic or openai.
  model-key:
    description: The key for the model's API. Take it from a secret.
  model-url:
    description: The address of the model's API, instead of the provider's own.

outputs:
  changed:
    description: Whether the generated files differ from the committed ones. True or false.
  files:
    description: The paths that differ, one a line.
  commit-sha:
    description: The commit that holds the update, if there is one.
  pr-number:
    description: The number of the standing pull request, or of the one that started the run.
  pr-url:
    description: That pull request's URL.
  errors:
    description: The number of errors found.
  warnings:
    description: The number of warnings found.
  report:
    description: The findings and the drift as JSON, in the form of `llmstxt check --format json`.

runs:
  using: docker
  image: Dockerfile
