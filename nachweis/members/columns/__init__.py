"""Members that carry an axial force: columns, piers and bearing blocks."""
