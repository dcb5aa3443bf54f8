"""Whether a file is an image that a report can hold."""

import io
from xml.etree import ElementTree

from rhsreport.text.message import Refusal

MAX_PIXELS = 50_000_000

_SVG = "{http://www.w3.org/2000/svg}svg"


def media_type(name: str, content: bytes) -> str:
    return _svg_type(name, content) if name.lower().endswith(".svg") else _raster_type(name, content)


def _raster_type(name: str, content: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
            fits = image.width * image.height <= MAX_PIXELS
            if fits:
                image.load()
            is_cmyk = image.mode == "CMYK"
            media_type = "image/png" if image.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        fits = False
    except (OSError, SyntaxError, ValueError):
        raise Refusal("folder.bad_image", name=name) from None
    if not fits:
        raise Refusal("folder.too_many_pixels", name=name, limit=MAX_PIXELS // 10**6)
    if is_cmyk:
        raise Refusal("folder.cmyk", name=name)
    return media_type


def _svg_type(name: str, content: bytes) -> str:
    """What an SVG links to would be missing from the report, so it is refused rather than left out."""
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError, ValueError):
        root = None
    if root is None or root.tag != _SVG:
        raise Refusal("folder.bad_svg", name=name)
    for element in root.iter():
        for attribute, target in element.attrib.items():
            if (
                attribute.endswith("href")
                and not element.tag.endswith("}a")
                and not target.startswith(("#", "data:"))
            ):
                raise Refusal("folder.linked", name=name, target=target)
    return "image/svg+xml"
