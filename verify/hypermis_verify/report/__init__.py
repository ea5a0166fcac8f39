"""The results of the suite as one self-contained HTML page."""
