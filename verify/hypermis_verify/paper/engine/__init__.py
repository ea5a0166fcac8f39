"""Inequalities as data, and the ways to establish one. Nothing here knows the paper."""
