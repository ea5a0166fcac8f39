"""What a sceptic needs, written out: each step for another solver, and the trusted files."""
