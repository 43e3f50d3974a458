"""Positions whose proof stands elsewhere."""
