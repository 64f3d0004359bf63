version: 2
updates:
  - package-ecosystem: maven
    directory: /
    schedule:
      interval: weekly
    groups:
      libraries:
        patterns: ["*"]
    # Their later releases need a newer Java than 17.
    ignore:
      - dependency-name: com.google.errorprone:error_prone_core
      - dependency-name: com.puppycrawl.tools:checkstyle
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
  - package-ecosystem: npm
    directory: /.ci
    schedule:
      interval: monthly
