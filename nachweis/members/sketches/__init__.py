"""The figures of the members, as plain data."""
