"""Checks on small cases and on seeded large ones, for what the proofs take on trust."""
