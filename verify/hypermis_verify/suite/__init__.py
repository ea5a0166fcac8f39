"""The verification suite: what a check is, which there are, and how they run."""
