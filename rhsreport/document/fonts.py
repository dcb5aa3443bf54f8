"""The report's typeface, cut down to the characters in use and embedded, so pages break alike anywhere."""

import base64
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import Any

_FILES = {"normal": "SourceSans3[wght].ttf", "italic": "SourceSans3-Italic[wght].ttf"}
_WEIGHTS = (400, 600)


def font_faces(text: str) -> str:
    """@font-face rules for everything in `text`."""
    characters = {ord(character) for character in set(text)} | set(range(0x20, 0x7F))
    return "\n".join(_rules(characters))


def _rules(characters: set[int]) -> Iterator[str]:
    import uharfbuzz

    for style in _FILES:
        for weight in _WEIGHTS:
            # Fixing the weight here takes milliseconds; left to the PDF writer it takes seconds.
            wanted = uharfbuzz.SubsetInput()
            wanted.unicode_set.update(characters)
            wanted.pin_axis_location(_face(style), "wght", weight)
            font = base64.b64encode(uharfbuzz.subset(_face(style), wanted).blob.data).decode()
            yield (
                f'@font-face {{ font-family: "Report Sans"; font-style: {style}; font-weight: {weight}; '
                f"src: url(data:font/ttf;base64,{font}); }}"
            )


@cache
def _face(style: str) -> Any:
    import uharfbuzz

    return uharfbuzz.Face((files("fontpkg_source_sans_3") / "files" / _FILES[style]).read_bytes())
