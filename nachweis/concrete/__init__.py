"""Section mechanics of reinforced concrete, and the checks of the Bestimmungen."""
