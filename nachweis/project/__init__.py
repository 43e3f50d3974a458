"""Reading project files, locating their errors, and running their members."""
