"""Plane frames as numbers in kg and cm. This package loads numpy, so only frames import it."""
