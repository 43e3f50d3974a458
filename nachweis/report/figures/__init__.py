"""Laying figures out, and writing them as SVG."""
