"""The member type `frame`."""
