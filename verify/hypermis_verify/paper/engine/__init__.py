"""Inequalities as data, and the three ways to establish one. Nothing here knows the paper."""
