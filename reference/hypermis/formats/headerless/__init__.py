"""Rows of labels with no header: their reader, and what an edge list must look like."""
