"""Setting a document with WeasyPrint, part by part."""
