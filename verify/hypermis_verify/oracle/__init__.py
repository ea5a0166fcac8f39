"""The oracle: runs a solver on planned cases, judges its answers and shrinks a failure."""
