"""Reporting: the result as values, text, JSON and JUnit, and the files that keep it."""
