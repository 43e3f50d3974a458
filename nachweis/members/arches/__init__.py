"""The member type `arch`."""
