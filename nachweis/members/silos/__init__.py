"""The member type `silo`."""
