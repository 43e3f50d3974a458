"""A second, deliberately dumb checker. Nothing in this package imports the product."""
