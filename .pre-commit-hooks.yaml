# The launcher builds mdagenda on first use, so both hooks need JDK 17 and Maven.
# They read all the files that the action would, since a change to one can affect another.
- id: mdagenda-check
  name: mdagenda check
  description: Report faulty tasks in Markdown and Org files.
  entry: mdagenda check
  language: script
  files: (?i)(\.(md|markdown|org)|(^|/)mdagenda\.toml)$
  pass_filenames: false

- id: mdagenda-update
  name: mdagenda update
  description: Keep progress markers, exported code and drawings true.
  entry: mdagenda update
  language: script
  files: (?i)(\.(md|markdown|org)|(^|/)mdagenda\.toml)$
  pass_filenames: false
