"""Checks that try every case in a small range. They close what the proofs take on trust."""
