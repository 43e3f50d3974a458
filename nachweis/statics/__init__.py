"""Loads and internal forces. Statics knows no edition."""
