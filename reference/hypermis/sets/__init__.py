"""The set operations that the rounds are written in, and two implementations of them."""
