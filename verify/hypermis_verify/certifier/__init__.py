"""The certifier. It shares no logic with the algorithms or the set operations."""
