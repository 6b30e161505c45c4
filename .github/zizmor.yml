rules:
  unpinned-uses:
    config:
      # These owners' actions are named by a release tag, which Dependabot keeps current.
      # Any other action must be named by a commit.
      policies:
        "actions/*": ref-pin
        "docker/*": ref-pin
        "mamba-org/setup-micromamba": ref-pin
        "*": hash-pin
