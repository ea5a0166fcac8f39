"""Exact answers for small inputs: every maximal independent set, and the chance of each."""
