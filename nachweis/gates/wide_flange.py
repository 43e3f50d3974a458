"""A wide plate as the flange of a girder or stiffener (chapter 4)."""

from nachweis.sheet.expression import Expr, atanh, cosh, tanh
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.values import Value

_REACH = symbol("w_lim", "cm", "Grenzwert der wirksamen Breite", "Limit of the effective width")


class WideFlange:
    """Widths are those of half a flange, from the rivet row to the boundary line."""

    def __init__(self, sheet: Sheet, span: Value) -> None:
        self.reach = sheet.step(_REACH, span / sheet.factor("flange.decay"), "flange.width")

    def effective(self, sheet: Sheet, name: Symbol, width: Expr) -> Value:
        return sheet.step(name, self.reach * tanh(width / self.reach), "flange.width")

    def real(self, sheet: Sheet, name: Symbol, effective: Expr) -> Value:
        return sheet.step(name, self.reach * atanh(effective / self.reach), "flange.real_width")

    def stress_at(self, distance: Expr, on_rivet_row: Expr, width: Expr) -> Expr:
        """Equation (47). `distance` is measured from the boundary line, to either side."""
        return on_rivet_row * cosh(distance / self.reach) / cosh(width / self.reach)
