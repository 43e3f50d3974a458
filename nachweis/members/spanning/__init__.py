"""What slabs and beams share: system, loads, the rules of § 17, steel and checks along the member."""
