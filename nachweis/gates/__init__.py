"""Steel lock gates by the method of Eggenschwyler (1921)."""
