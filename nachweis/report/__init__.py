"""Formulas, figures and pages. The report reads sheets and never calculates."""
