"""Rule books as data: each rule's value, clause and status."""
