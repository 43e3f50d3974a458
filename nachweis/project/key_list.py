"""The keys of the project file as a list for people, read from the models so that none is missing."""

from collections.abc import Iterator, Mapping
from typing import Any

from nachweis.keys.materials import MaterialKeys
from nachweis.keys.model import Model
from nachweis.members.base.member import Member
from nachweis.members.catalogue import all_member_types
from nachweis.project.file import ProjectKeys, SchemaForEditors

Schema = Mapping[str, Any]

_PREFACE = """Written by `scripts/list-clauses` from the models; `nachweis keys TYPE` prints the same. The other pages
explain them. A group of keys, such as `loads`, is spelt out where it first occurs."""
_PLAIN = {"boolean": "true, false", "integer": "a whole number", "string": "text", "object": "named entries"}


def keyed_models() -> dict[str, type[Model]]:
    return {"project": ProjectKeys, **all_member_types()}


def key_rows(model: type[Model], seen: dict[str, str] | None = None, home: str = "") -> list[list[str]]:
    """Key, value, default and meaning. `seen` has the groups that are spelt out already, and where."""
    schema = model.model_json_schema(schema_generator=SchemaForEditors)
    return list(_rows(schema, "", schema.get("$defs", {}), {} if seen is None else seen, home))


def _rows(
    group: Schema, prefix: str, definitions: Schema, seen: dict[str, str], home: str
) -> Iterator[list[str]]:
    for name, schema in group["properties"].items():
        forms, key = list(_forms(schema)), prefix + name
        inner = next((form["$ref"].rpartition("/")[2] for form in forms if "$ref" in form), None)
        mark = repr(definitions[inner]["properties"]) if inner else ""
        values = dict.fromkeys(filter(None, (_value(form, seen.get(mark)) for form in forms)))
        default = (
            "required"
            if name in group.get("required", ())
            else str(schema.get("default", "")).lower()
            if isinstance(schema.get("default"), bool)
            else str(schema.get("default", ""))
        )
        yield [key, " or ".join(values), default, schema.get("description", "")]
        if inner and mark not in seen:
            seen[mark] = f"{home} {key}".strip()
            yield from _rows(definitions[inner], f"{key}.", definitions, seen, home)


def _forms(schema: Schema) -> Iterator[Schema]:
    if "anyOf" in schema:
        yield from (form for option in schema["anyOf"] for form in _forms(option))
    elif schema.get("type") == "array":
        yield from _forms(schema.get("items", {}))
        yield {"type": "array"}
    elif isinstance(values := schema.get("additionalProperties"), dict):
        yield {"type": "object"}
        yield from (form for form in _forms(values) if "$ref" in form)
    else:
        yield schema


def _value(form: Schema, like: str | None) -> str:
    if "$ref" in form:
        return f"keys as in {like}" if like else "keys"
    if words := form.get("enum") or form.get("examples") or ([form["const"]] if "const" in form else ()):
        return ", ".join(dict.fromkeys(map(str, words)))
    kind = form.get("type", "")
    return (
        "a list"
        if kind == "array"
        else " or ".join(
            _PLAIN[each] for each in ([kind] if isinstance(kind, str) else kind) if each in _PLAIN
        )
    )


def key_page() -> str:
    """docs/keys.md. What all members share stands once."""
    lines, seen = ["# Keys", "", _PREFACE], dict[str, str]()
    shared = Member.model_fields.keys()
    models: dict[str, type[Model]] = {"project": ProjectKeys, "every member": Member, **all_member_types()}
    for name, model in models.items():
        rows, has_materials = (
            key_rows(model, seen, name),
            model is not ProjectKeys and issubclass(model, MaterialKeys),
        )
        left_out = {
            *(shared if name in all_member_types() else ()),
            *(MaterialKeys.model_fields if has_materials else ()),
        }
        lines += [
            "",
            f"## {name}",
            "",
            *(["It also takes the project's keys from `code` to `unit_weight`.", ""] * has_materials),
        ]
        lines += ["| Key | Value | Default | Meaning |", "|---|---|---|---|"]
        lines += [
            f"| `{key}` | {' | '.join(cells)} |"
            for key, *cells in rows
            if key.partition(".")[0] not in left_out
        ]
    return "\n".join(lines) + "\n"
