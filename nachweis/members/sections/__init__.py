"""The member type `section`."""
