"""The member types of lock gates and their keys."""
