"""The files that a case names. They are read here, once; nothing later touches a file."""

import base64
import io
import posixpath
from pathlib import Path
from xml.etree import ElementTree

MAX_BYTES = 10_000_000
MAX_PIXELS = 50_000_000

_SVG = "{http://www.w3.org/2000/svg}svg"


class Folder:
    def __init__(self, path: Path) -> None:
        self._path = path.resolve()
        self.files: dict[str, bytes] = {}  # by the path from the folder, in its plainest spelling
        self.images: dict[str, str] = {}  # path as written: data URI

    def image(self, name: str) -> None:
        if name in self.images:
            return
        content = self._read(name, "image")
        media_type = (
            _svg_type(name, content) if name.lower().endswith(".svg") else _raster_type(name, content)
        )
        self.images[name] = f"data:{media_type};base64,{base64.b64encode(content).decode()}"

    def text(self, name: str) -> str:
        try:
            return self._read(name, "file").decode("utf-8-sig").replace("\r\n", "\n")
        except UnicodeDecodeError:
            raise ValueError(f"'{name}' is not UTF-8 text; save it as UTF-8") from None

    def _read(self, name: str, what: str) -> bytes:
        outside = ValueError(
            f"the {what} '{name}' must be a file inside the case's folder, by a relative path"
        )
        plain = posixpath.normpath(name.replace("\\", "/"))
        if ":" in plain or plain.startswith(("/", "../")) or not plain.isprintable():
            raise outside
        try:
            path = (self._path / plain).resolve()  # follows links, which may lead out too
            if not path.is_relative_to(self._path):
                raise outside
            if not path.is_file():
                raise ValueError(f"there is no {what} '{name}' in the case's folder")
            if path.stat().st_size == 0:
                raise ValueError(f"the {what} '{name}' is empty")
            if path.stat().st_size > MAX_BYTES:
                raise ValueError(f"the {what} '{name}' is larger than {MAX_BYTES // 10**6} MB")
            return self.files.setdefault(plain, path.read_bytes())
        except (OSError, RuntimeError) as error:
            raise ValueError(
                f"the {what} '{name}' cannot be read: {getattr(error, 'strerror', error)}"
            ) from None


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
        raise ValueError(f"'{name}' is not a sound PNG, JPEG or SVG image") from None
    if not fits:
        raise ValueError(f"the image '{name}' has more than {MAX_PIXELS // 10**6} million pixels")
    if is_cmyk:
        raise ValueError(f"the image '{name}' has CMYK colours, which this PDF/A cannot hold; save it as RGB")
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
