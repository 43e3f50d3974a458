"""One module per member type: its keys, its forces and the subjects that it puts up for checking."""
