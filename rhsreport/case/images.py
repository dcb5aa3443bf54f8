"""The images that a case names. They are read here, once; nothing later touches a file."""

import base64
import io
import re
from pathlib import Path
from xml.etree import ElementTree

MAX_BYTES = 10_000_000
MAX_PIXELS = 50_000_000

_SVG = "{http://www.w3.org/2000/svg}svg"


class Images:
    def __init__(self, folder: Path) -> None:
        self._folder = folder.resolve()
        self.loaded: dict[str, str] = {}  # path as written: data URI

    def load(self, name: str) -> None:
        if name in self.loaded:
            return
        content = self._read(name)
        media_type = (
            _svg_type(name, content) if name.lower().endswith(".svg") else _raster_type(name, content)
        )
        self.loaded[name] = f"data:{media_type};base64,{base64.b64encode(content).decode()}"

    def _read(self, name: str) -> bytes:
        outside = ValueError(
            f"the image '{name}' must be a file inside the case's folder, by a relative path"
        )
        if re.match(r"[A-Za-z][A-Za-z0-9+.-]*:|[/\\]", name):
            raise outside
        try:
            path = (self._folder / name.replace("\\", "/")).resolve()  # follows links, which may lead out too
            if not path.is_relative_to(self._folder):
                raise outside
            if not path.is_file():
                raise ValueError(f"there is no image '{name}' in the case's folder")
            if path.stat().st_size > MAX_BYTES:
                raise ValueError(f"the image '{name}' is larger than {MAX_BYTES // 10**6} MB")
            return path.read_bytes()
        except (OSError, RuntimeError) as error:
            raise ValueError(
                f"the image '{name}' cannot be read: {getattr(error, 'strerror', error)}"
            ) from None


def _raster_type(name: str, content: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
            fits = image.width * image.height <= MAX_PIXELS
            if fits:
                image.load()
            media_type = "image/png" if image.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        fits = False
    except (OSError, SyntaxError, ValueError):
        raise ValueError(f"'{name}' is not a sound PNG, JPEG or SVG image") from None
    if not fits:
        raise ValueError(f"the image '{name}' has more than {MAX_PIXELS // 10**6} million pixels")
    return media_type


def _svg_type(name: str, content: bytes) -> str:
    """What an SVG links to would be missing from the report, so it is refused rather than left out."""
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError, ValueError):
        root = None
    if root is None or root.tag != _SVG:
        raise ValueError(f"'{name}' is not a sound SVG image")
    for element in root.iter():
        for attribute, target in element.attrib.items():
            if (
                attribute.endswith("href")
                and not element.tag.endswith("}a")
                and not target.startswith(("#", "data:"))
            ):
                raise ValueError(f"the image '{name}' links to '{target}'; embed that in it, or use a PNG")
    return "image/svg+xml"
