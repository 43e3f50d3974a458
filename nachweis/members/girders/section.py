"""What the calculation of an elastic beam asks of its section."""

from abc import ABC, abstractmethod

from nachweis.members.base.context import Uptake
from nachweis.members.base.span.loads import SpanLoads
from nachweis.sheet.drawing import Drawing
from nachweis.sheet.expression import Expr
from nachweis.sheet.modes import Mode
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value


class GirderSection(ABC):
    second_moment: Expr
    depth: Value | None
    width: Value | None
    """On which it rests."""
    allowable: Value | None
    wall_limit: Value | None
    slope: Value | None = None

    @abstractmethod
    def weight(self, sheet: Sheet) -> Expr | None: ...

    @abstractmethod
    def edge_stress(self, sheet: Sheet, M: Value, Q: Value) -> Expr: ...

    @abstractmethod
    def verify_shear(self, sheet: Sheet, Q: Value) -> None: ...

    @abstractmethod
    def verify_bearing(self, sheet: Sheet, R: Value, length: Value) -> None: ...

    @abstractmethod
    def drawn_beside(self, system: Drawing) -> Drawing: ...

    def take_thrusts(self, table: SpanLoads) -> None:  # noqa: B027
        """Those from above that it can carry sideways."""

    def carries(self, uptake: Uptake, component: Mode) -> bool:
        return False
