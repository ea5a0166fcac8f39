"""Running times: termination, expected rounds, and the lemmas about one stage of BL."""
