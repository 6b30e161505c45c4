version: 2
updates:
  - package-ecosystem: maven
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      maven:
        update-types: [minor, patch]
    ignore:
      # Later versions of these do not run on Java 17.
      - dependency-name: com.google.errorprone:error_prone_core
        versions: ["[2.43,)"]
      - dependency-name: com.puppycrawl.tools:checkstyle
        versions: ["[13,)"]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ["*"]

  - package-ecosystem: npm
    directory: /.ci
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      judges:
        patterns: ["*"]
