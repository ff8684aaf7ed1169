- id: watertight
  name: watertight
  description: Find resources left open, faults in JSX strings and other things that tsc cannot see
  language: node
  language_version: system
  entry: watertight
  files: \.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$
  # One process builds the TypeScript program once.
  require_serial: true
