"""What every member stands on: the base class, loads, the survey, the section checker, drafting helpers."""
