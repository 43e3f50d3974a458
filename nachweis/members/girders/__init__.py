"""Beams of steel and of timber."""
