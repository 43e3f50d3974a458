"""The calculation sheet: what checks write on, and all that any output reads."""
