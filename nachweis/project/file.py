"""The keys at the top of a project file, and the JSON Schema of the whole."""

from typing import Annotated, Any, Self

from pydantic import Field, WithJsonSchema, model_validator
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from nachweis.keys.fields import Date, Line, OneOrMore, Paragraphs, Reference, one_of
from nachweis.keys.loads import Loads
from nachweis.keys.materials import MaterialKeys
from nachweis.keys.model import Model
from nachweis.keys.pictures import Pictures
from nachweis.members.catalogue import all_member_types
from nachweis.project.editions import Confirmation, Format
from nachweis.project.office import OfficeKeys
from nachweis.project.tables.keys import Table
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import Detail, Engine


class TitleKeys(Model):
    title: Line = ""
    number: Line = ""
    site: Line = ""
    client: Line = ""
    author: Line = ""
    revision: Line = ""
    date: Date | None = None
    remarks: Paragraphs = Field("", description="The preliminary remarks")
    pictures: Pictures = Field(default_factory=list, description="Such as the position plan")


class ProjectKeys(MaterialKeys):
    format: Format
    project: TitleKeys | None = None
    floors: dict[str, Loads] = Field(
        default_factory=dict, description="Build-ups that members name as a load"
    )
    sections: dict[str, Annotated[Any, WithJsonSchema({"type": ["object", "string"]})]] = Field(
        default_factory=dict, description="Sections that members name"
    )
    rule_files: OneOrMore[Reference] = Field(
        default_factory=list, description="The office's confirmations and editions"
    )
    rules: list[Confirmation] = Field(default_factory=list, description="Rules that you confirm or replace")
    detail: Annotated[Detail, one_of(Detail)] = Field("standard", description="Of the report")
    engine: Annotated[Engine, one_of(Engine)] | None = Field(
        None, description="Of the PDF; WeasyPrint where it loads, or else Typst"
    )
    office: OfficeKeys | None = None
    tables: OneOrMore[Table] = Field(
        default_factory=list, description="CSV or xlsx files with one member to a row"
    )
    members: list[Any] = Field(default_factory=list)

    @model_validator(mode="after")
    def _has_members(self) -> Self:
        if not self.members and not self.tables:
            raise RefusalError(
                "members", "needs at least 1 entry" if "members" in self.origins else "is missing"
            )
        return self


class SchemaForEditors(GenerateJsonSchema):
    """An optional key is left out, never null."""

    def nullable_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return {key: value for key, value in super().default_schema(schema).items() if value is not None}


def json_schema() -> dict[str, Any]:
    member_types = all_member_types()
    models: list[type[Model]] = [ProjectKeys, *member_types.values()]
    _, schema = models_json_schema(
        [(model, "validation") for model in models], schema_generator=SchemaForEditors
    )
    definitions = schema["$defs"]
    project = definitions.pop(ProjectKeys.__name__)
    for name, model in member_types.items():
        definitions[model.__name__]["properties"]["type"] = {"const": name}
    members = [{"$ref": f"#/$defs/{model.__name__}"} for model in member_types.values()]
    project["properties"]["members"]["items"] = {"oneOf": members}
    return {
        "$schema": GenerateJsonSchema.schema_dialect,
        **project,
        "title": "nachweis project",
        "$defs": definitions,
    }
