"""Setting a document as PDF/A, by either engine."""
