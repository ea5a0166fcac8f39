"""Is another program the same algorithm? Replay, the test of samples, and lists of all answers."""
