"""The ledger of the paper's claims, and `hypermis params`. docs/paper.md is the guide."""
