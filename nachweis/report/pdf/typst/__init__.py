"""Setting a document with Typst, which needs no system library."""
