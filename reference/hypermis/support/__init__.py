"""Helpers that know nothing of hypergraphs."""
