"""Floors whose moments come from coefficients, under a uniform load."""
