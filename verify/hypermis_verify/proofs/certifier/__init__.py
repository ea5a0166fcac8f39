"""Lemmas and searches that help with `statements.certifier`, and the tests of its contracts."""
