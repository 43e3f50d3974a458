"""What every member that spans one way stands on, whatever its material: system, loads and reactions."""
