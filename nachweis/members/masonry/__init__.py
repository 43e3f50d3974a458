"""Piers, walls and jack arches of masonry."""
