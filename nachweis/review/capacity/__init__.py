"""The largest load that a member or a floor may carry, found by running the checks themselves."""
