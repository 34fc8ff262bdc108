- id: prttl
  name: prttl
  description: Format Turtle and TriG files.
  entry: prttl
  language: node
  files: (?i)\.(ttl|trig)$
  # One process gives one summary, and starts its own threads where they pay.
  require_serial: true

- id: prttl-check
  name: prttl --check
  description: Fail if a Turtle or TriG file is not formatted, and print the patch.
  entry: prttl --check
  language: node
  files: (?i)\.(ttl|trig)$
  require_serial: true

- id: prttl-lint
  name: prttl --lint
  description: Fail if a Turtle or TriG file has a misspelt term or another slip.
  entry: prttl --lint
  language: node
  files: (?i)\.(ttl|trig)$
  require_serial: true
