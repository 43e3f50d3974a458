"""Asking questions of a checked project: its slips, its reserve, what it needs, what changed."""
