"""Setting a document as HTML, for the screen and for WeasyPrint."""
