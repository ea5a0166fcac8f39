"""The hypergraphs, markings and runs on which claims are evaluated."""
