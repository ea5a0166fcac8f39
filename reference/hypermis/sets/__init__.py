"""The set operations that the rounds are written in, and their executable meanings."""
