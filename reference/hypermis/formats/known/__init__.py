"""One module for each format: how it is recognised, read and written. `table` lists them."""
