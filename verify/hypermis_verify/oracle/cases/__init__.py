"""Choosing cases: what a solver is given, and in which order."""
