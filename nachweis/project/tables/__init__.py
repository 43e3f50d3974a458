"""Members from CSV files and workbooks."""
