"""The limits of a project file, all well above real use."""

FILE_BYTES = 20_000_000
NESTING = 20
MEMBERS = 20_000
ITEMS_PER_ALIAS = 10_000
ITEMS_FROM_ALIASES = 1_000_000
PIXELS = 80_000_000
