packages:
  - packages/*
  - fixtures

# Lets any script set up a fresh clone by itself.
verifyDepsBeforeRun: install

# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
