"""Beams, one-way slabs and ribbed floors: system, loads, the rules of § 17, steel and checks along them."""
