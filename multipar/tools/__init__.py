"""What `multipar explain`, `check` and `test` work out. `multipar.testing` is the public part."""
