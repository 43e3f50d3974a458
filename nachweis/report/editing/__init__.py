"""Turning records into a document: all decisions on what a report prints."""
