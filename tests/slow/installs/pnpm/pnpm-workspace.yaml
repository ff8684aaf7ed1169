packages:
  - packages/*
# So that the plugin gets a newer compiler than packages/old has, as it does once the two are updated apart.
overrides:
  eslint-plugin-watertight>typescript: 6.0.3
