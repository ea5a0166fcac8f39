"""Proofs for every size, from running the real round functions on symbolic sets."""
