"""The types that case models are made of. Every scalar arrives as the text that the user wrote."""

import datetime
import re
from collections.abc import Callable, Iterable
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationInfo

from rhsreport import units
from rhsreport.text import Words
from rhsreport.text.message import Refusal, figure
from rhsreport.text.notes import notes_to_html

Key = tuple[str | int, ...]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    def states(self, field: str) -> bool:
        """Whether the case gave this field, as opposed to leaving it to its default."""
        return field in self.model_fields_set and getattr(self, field) is not None


class Faults(ValueError):
    """Errors between the fields of a model, each at the key that the user should change."""

    def __init__(self, faults: list[tuple[Key, Words | str]]) -> None:
        super().__init__("; ".join(cause if isinstance(cause, str) else cause.en for _, cause in faults))
        self.faults = faults


def refuse(faults: Iterable[tuple[Key, Words | str]]) -> None:
    if found := list(faults):
        raise Faults(found)


def scalar(value: object) -> str:
    if isinstance(value, str) and value.strip():
        return value.strip()
    if isinstance(value, dict | list):
        raise Refusal("value.is_list" if isinstance(value, list) else "value.is_mapping")
    raise Refusal("value.none")


def _reader(parse: Callable[[str], Any]) -> BeforeValidator:
    return BeforeValidator(lambda value: parse(scalar(value)))


def _quantity(dimension: units.Dimension) -> BeforeValidator:
    return _reader(lambda text: units.parse_quantity(text, dimension))


def _positive(value: float) -> float:
    if value <= 0:
        raise Refusal("value.not_positive")
    return value


def _not_negative(value: float) -> float:
    if value < 0:
        raise Refusal("value.negative")
    return value


def _whole(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,4}", text):
        raise Refusal("value.not_whole", text=text)
    return int(text)


def _date(text: str) -> str:
    if finnish := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", text):
        text = f"{finnish[3]}-{finnish[2]:0>2}-{finnish[1]:0>2}"
    try:
        return datetime.date.fromisoformat(text).isoformat()
    except ValueError:
        raise Refusal("value.not_a_date", text=text) from None


def _counted(unit: str, example: str) -> BeforeValidator:
    """A whole number of something that is never converted."""

    def read(text: str) -> int:
        if match := re.fullmatch(rf"([-+]?[0-9]{{1,3}}) ?(?:{unit})", text.translate(units.MINUS)):
            return int(match[1])
        raise Refusal("value.not_whole_with_unit", example=example, text=text)

    return _reader(read)


def _line(text: str) -> str:
    if len(text) > 200:
        raise Refusal("value.line_too_long", length=len(text), most=200)
    return " ".join(text.split())


def _name(text: str) -> str:
    """In `{name: ULS N:-300 kN}` YAML sees a long name and no force."""
    if swallowed := re.search(r"\b([A-Z][yz]?) ?: ?\D?\d[\d.,\s]*[kM]?Nm?\b", text):
        raise Refusal("value.force_in_name", force=swallowed[1])
    return text


def between(lowest: float, highest: float) -> AfterValidator:
    def check(value: float) -> float:
        if not lowest <= value <= highest:
            raise Refusal(
                "value.out_of_range", lowest=figure(lowest), highest=figure(highest), value=figure(value)
            )
        return value

    return AfterValidator(check)


Number = Annotated[float, _reader(units.parse_number)]
Count = Annotated[int, _reader(_whole)]
PositiveCount = Annotated[Count, AfterValidator(_positive)]
SignedLength = Annotated[float, _quantity(units.LENGTH)]
Distance = Annotated[SignedLength, AfterValidator(_not_negative)]
Length = Annotated[SignedLength, AfterValidator(_positive)]
Force = Annotated[float, _quantity(units.FORCE)]
Moment = Annotated[float, _quantity(units.MOMENT)]
Strength = Annotated[float, _quantity(units.STRESS), AfterValidator(_positive)]
Mass = Annotated[float, _quantity(units.MASS), AfterValidator(_not_negative)]
Years = Annotated[int, _counted("years?|a|v|vuo(?:si|tta)", "50 years"), AfterValidator(_positive)]
Temperature = Annotated[int, _counted("[°º]? ?C|degC", "-30 °C"), between(-120, 100)]
Line = Annotated[str, _reader(_line)]
Name = Annotated[Line, AfterValidator(_name)]
Date = Annotated[str, _reader(_date)]


class _BothLanguages(Model):
    fi: Annotated[str, _reader(str)]
    en: Annotated[str, _reader(str)]


def _words(value: object) -> Words:
    if isinstance(value, dict):
        both = _BothLanguages.model_validate(value)
        return Words(both.fi, both.en)
    return Words.same(scalar(value))


def _caption(value: object) -> Words:
    text = _words(value)
    return Words(_line(text.fi), _line(text.en))


def _markdown(value: object, info: ValidationInfo) -> Words:
    return _with_images(_words(value), info)


def _markdown_file(value: object, info: ValidationInfo) -> Words:
    assert info.context is not None
    paths, folder = _words(value), info.context["folder"]
    return _with_images(Words(folder.text(paths.fi), folder.text(paths.en)), info)


def _with_images(text: Words, info: ValidationInfo) -> Words:
    faults = []

    def load(path: str) -> str:
        try:
            _image(path, info)
        except ValueError as error:
            faults.append(((), error.words if isinstance(error, Refusal) else str(error)))
        return ""

    for source in dict.fromkeys((text.fi, text.en)):
        try:
            notes_to_html(source, load)
        except RecursionError:
            raise Refusal("value.markdown_too_deep") from None
    refuse(faults)
    return text


def _image(value: object, info: ValidationInfo) -> str:
    """The reader of the case puts its folder in the context: a model opens no files itself."""
    assert info.context is not None
    info.context["folder"].image(path := scalar(value))
    return path


Caption = Annotated[Words, PlainValidator(_caption, json_schema_input_type=str | _BothLanguages)]
Markdown = Annotated[Words, PlainValidator(_markdown, json_schema_input_type=str | _BothLanguages)]
MarkdownFile = Annotated[Words, PlainValidator(_markdown_file, json_schema_input_type=str | _BothLanguages)]
Image = Annotated[str, PlainValidator(_image)]


def shorthand(*keys: str) -> BeforeValidator:
    """Let a single value stand for a mapping that has it under each of the keys."""
    return BeforeValidator(
        lambda value: value if isinstance(value, dict) else dict.fromkeys(keys, scalar(value))
    )
