"""The certifier's code, run on arrays of unknown length."""
