"""One folder per family of member types, each with its keys, calculation, rules and sketches."""
