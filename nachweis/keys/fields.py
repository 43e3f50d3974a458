"""The types of the values in a project file."""

import datetime
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import BeforeValidator, GetPydanticSchema, PlainValidator, WithJsonSchema
from pydantic_core import core_schema

from nachweis.concrete.bars import BarGroup
from nachweis.concrete.materials import BarSize
from nachweis.keys.callouts import read_bars
from nachweis.keys.german import in_english
from nachweis.keys.nodes import MapNode, Scalar, fold, not_one_of, quoted
from nachweis.keys.numerals import read_date, read_quantity
from nachweis.sheet import units
from nachweis.sheet.units import Dimension
from nachweis.sheet.values import Quantity

Item = TypeVar("Item")
Sign = Literal["positive", "not negative", "any"]

_TRUTHS = {
    "true": True,
    "yes": True,
    "ja": True,
    "wahr": True,
    "false": False,
    "no": False,
    "nein": False,
    "falsch": False,
}
_REPEAT = re.compile(r"([1-9][0-9]{0,2}) ?([x×*·]) ?([0-9].*)", re.I)
_TIMES_A_COUNT = re.compile(r"([0-9][0-9.,]* ?[cm]?m) ?[*·] ?([2-9]|[1-9][0-9])")
_SEVERAL = re.compile(r"[0-9][0-9.,]* ?(?:[cm]?m)? ?(?:[+/;]|, ) ?[0-9](?:.*m|[0-9.,+/; ]*)")
_ANY_SCALAR = {"type": ["string", "number"]}


def as_scalar(node: object) -> Scalar:
    if isinstance(node, MapNode) and node and node.origin.header:
        raise ValueError(
            f"takes a single value, so {quoted(next(iter(node)))} in its header cannot be read; remove or correct that"
        )
    if not isinstance(node, Scalar):
        raise ValueError("expected a single value here, not a list or a group of keys")
    return node


def scalar(read: Callable[[Scalar], object], json_schema: Mapping[str, Any]) -> GetPydanticSchema:
    """The annotation for a type that is read from one non-empty scalar."""

    def validate(node: object) -> object:
        if not as_scalar(node).strip():
            raise ValueError("has no value")
        return read(as_scalar(node))

    return GetPydanticSchema(
        lambda _type, _handler: core_schema.no_info_plain_validator_function(validate),
        lambda _schema, _handler: dict(json_schema),
    )


def measure(
    dimension: Dimension | None, example: str, sign: Sign = "positive", *, per_metre: bool = False
) -> GetPydanticSchema:
    """`per_metre` admits a figure for one metre of width, which only some members may have."""

    def read(text: Scalar) -> Quantity:
        quantity = read_quantity(text, text.origin, dimension, example, may_be_per_metre=per_metre)
        if sign == "positive" and quantity.value <= 0:
            raise ValueError(f"must be more than zero, not {quoted(text)}")
        if sign == "not negative" and quantity.value < 0:
            raise ValueError(f"must not be negative, but is {quoted(text)}")
        return quantity

    json_type = _ANY_SCALAR if dimension in (None, units.NUMBER) else {"type": "string"}
    return scalar(read, {**json_type, "examples": [example]})


def one_of(choices: object) -> GetPydanticSchema:
    """For a Literal, or a tuple of words. `St 48`, `st48` and `high-grade` are all understood."""
    words = choices if isinstance(choices, tuple) else get_args(choices)
    by_fold = {fold(word).replace("_", ""): word for word in words}

    def read(text: Scalar) -> object:
        if (word := by_fold.get(fold(text).replace("_", "")) or in_english(text, words)) is None:
            raise ValueError(not_one_of(text, "value", words))
        return word

    return scalar(read, {"enum": [*words, *(int(word) for word in words if word.isdigit())]})


def words(longest: int) -> tuple[PlainValidator, WithJsonSchema]:
    def read(node: object) -> str:
        if len(text := as_scalar(node).strip()) > longest:
            raise ValueError(f"is {len(text)} characters long; the limit is {longest}")
        return text

    return PlainValidator(read), WithJsonSchema({"type": ["string", "number", "null"]})


def _read_truth(text: Scalar) -> bool:
    if fold(text) not in _TRUTHS:
        raise ValueError(f"expected true or false, not {quoted(text)}")
    return _TRUTHS[fold(text)]


def read_truth_or_bars(text: Scalar) -> bool | list[BarGroup]:
    return _TRUTHS[fold(text)] if fold(text) in _TRUTHS else read_bars(text)


def read_truth_or_length(text: Scalar) -> bool | Quantity:
    if fold(text) in _TRUTHS:
        return _TRUTHS[fold(text)]
    if (length := read_quantity(text, text.origin, units.LENGTH, "2.5 m, or true")).value <= 0:
        raise ValueError(f"must be more than zero, not {quoted(text)}")
    return length


def _read_count(text: Scalar) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,5}", text.strip()):
        raise ValueError(f"expected a whole number from 1, not {quoted(text)}")
    return int(text)


def _read_number_of(text: Scalar) -> Quantity:
    return Quantity(0 if text.strip() == "0" else _read_count(text), units.NUMBER, text.origin)


def _read_bar_size(text: Scalar) -> BarSize:
    multiple = re.fullmatch(r"(.*?) ?[Øø⌀∅dD]", text.strip())
    quantity = read_quantity(
        multiple[1] if multiple else text,
        text.origin,
        units.NUMBER if multiple else units.LENGTH,
        "10 Ø or 20 cm",
    )
    if quantity.value <= 0:
        raise ValueError(f"must be more than zero, not {quoted(text)}")
    return BarSize(quantity, bool(multiple))


def _read_angle(text: Scalar) -> Quantity:
    angle = read_quantity(text, text.origin, units.NUMBER, "30°")
    if not fold(text).endswith(("°", "deg")) or not 0 <= angle.value < math.pi / 2:
        raise ValueError(f"expected an angle from 0° to less than 90°, not {quoted(text)}")
    return angle


def _read_friction(text: Scalar) -> Quantity:
    """A friction number, or the angle whose tangent it is."""
    is_angle = fold(text).endswith(("°", "deg"))
    given = _read_angle(text) if is_angle else read_quantity(text, text.origin, units.NUMBER, "0.5")
    if given.value <= 0:
        raise ValueError(f"must be more than zero, not {quoted(text)}")
    return replace(given, value=math.tan(given.value)) if is_angle else given


def also(json_schema: Mapping[str, Any]) -> GetPydanticSchema:
    """Tells editors of a short form that a validator reads."""
    return GetPydanticSchema(None, lambda schema, handler: {"anyOf": [dict(json_schema), handler(schema)]})


def _read_spaced_bar(text: Scalar) -> BarGroup:
    groups = read_bars(text)
    if len(groups) > 1 or groups[0].spacing is None:
        raise ValueError(f"expected one diameter with its spacing, like Ø8 / 15 cm, not {quoted(text)}")
    return groups[0]


def _read_id(text: Scalar) -> str:
    if len(name := " ".join(text.split())) > 40:
        raise ValueError("an id has at most 40 characters")
    return name


def _as_list(node: object) -> object:
    return node if isinstance(node, list) else [node]


def _repeated(node: object) -> object:
    """`9 x 2.00 m` is nine of them."""
    items: list[object] = []
    for item in node if isinstance(node, list) else [node]:
        if isinstance(item, Scalar) and (match := _REPEAT.fullmatch(item.strip())):
            if match[2] in "*·":
                raise ValueError(
                    f"{quoted(item)} is ambiguous: write {match[1]} x {match[3]} for several spans, or the one length"
                )
            items += [Scalar(match[3], item.origin)] * int(match[1])
        elif isinstance(item, Scalar) and (match := _TIMES_A_COUNT.fullmatch(item.strip())):
            raise ValueError(
                f"{quoted(item)} is ambiguous: write {match[2]} x {match[1]} for several spans, or the one length"
            )
        elif isinstance(item, Scalar) and _SEVERAL.fullmatch(item[:100]):
            form = "the columns spans.1 and spans.2" if item.origin.cell else "a list like [3,20 m, 3,40 m]"
            raise ValueError(f"{quoted(item)} is not one length; several spans are {form}")
        else:
            items.append(item)
    return items


def _item_or_list(schema: core_schema.CoreSchema, handler: Any) -> dict[str, Any]:
    array = handler(schema)
    return {"anyOf": [array["items"], array]}


OneOrMore = Annotated[list[Item], BeforeValidator(_as_list), GetPydanticSchema(None, _item_or_list)]
"""A list whose brackets may be left out around a single item."""

Length = Annotated[Quantity, measure(units.LENGTH, "25 cm")]
Spans = Annotated[list[Length], BeforeValidator(_repeated), GetPydanticSchema(None, _item_or_list)]
Distance = Annotated[Quantity, measure(units.LENGTH, "1.50 m", "not negative")]
SteelArea = Annotated[Quantity, measure(units.AREA, "7.85 cm2", per_metre=True)]
Inertia = Annotated[Quantity, measure(units.Dimension(0, 4), "12493 cm4")]
Force = Annotated[Quantity, measure(units.FORCE, "25 t", "any", per_metre=True)]
Load = Annotated[Quantity, measure(units.FORCE, "2 t", "not negative")]
LineLoad = Annotated[Quantity, measure(units.LINE_LOAD, "800 kg/m", "not negative")]
AreaLoad = Annotated[Quantity, measure(units.STRESS, "250 kg/m2", "not negative")]
UnitWeight = Annotated[Quantity, measure(units.UNIT_WEIGHT, "2400 kg/m3")]
Moment = Annotated[Quantity, measure(units.MOMENT, "12.5 tm", "any", per_metre=True)]
Stress = Annotated[Quantity, measure(units.STRESS, "640 kg/cm2", "any")]
Strength = Annotated[Quantity, measure(units.STRESS, "180 kg/cm2")]
AnyQuantity = Annotated[Quantity, measure(None, "968 kg/cm2", "any")]
Angle = Annotated[Quantity, scalar(_read_angle, {"type": "string", "examples": ["30°"]})]
Offset = Annotated[Quantity, measure(units.LENGTH, "-23.4 cm", "any")]
Share = Annotated[Quantity, measure(units.NUMBER, "0.5", "not negative")]

Truth = Annotated[bool, scalar(_read_truth, {"type": "boolean"})]
Date = Annotated[
    datetime.date, scalar(read_date, {"type": "string", "examples": ["2026-12-18", "18.12.2026"]})
]
Id = Annotated[str, scalar(_read_id, _ANY_SCALAR)]
Count = Annotated[int, scalar(_read_count, {"type": "integer"})]
Number = Annotated[Quantity, scalar(_read_number_of, {"type": "integer"})]
Size = Annotated[BarSize, scalar(_read_bar_size, {"type": "string", "examples": ["10 Ø", "20 cm"]})]
Factor = Annotated[Quantity, measure(units.NUMBER, "0.5")]
Friction = Annotated[Quantity, scalar(_read_friction, {**_ANY_SCALAR, "examples": ["0.5", "25°"]})]
Reference = Annotated[Scalar, scalar(as_scalar, _ANY_SCALAR)]
"""A name that is looked up later, and so keeps its place in the file."""
Paragraphs = Annotated[str, *words(50_000)]
Line = Annotated[str, *words(300)]
BarGroups = Annotated[list[BarGroup], scalar(read_bars, {"type": "string", "examples": ["4 Ø20 + 1 Ø16"]})]
SpacedBar = Annotated[BarGroup, scalar(_read_spaced_bar, {"type": "string", "examples": ["Ø8 / 15 cm"]})]
