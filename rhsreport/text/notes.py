"""Users' Markdown as HTML in which their text stays text."""

import html
import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

_TIMES = r"(?<=[\w)])\*(?=[\w(])|(?<=[\w)])\*\*(?=\d)"  # 2*3*4 must not turn into 234
_LINK = re.compile(r"(https?://|mailto:)\S+", re.IGNORECASE)


def notes_to_html(source: str, image_source: Callable[[str], str]) -> str:
    """Raw HTML is printed as typed. `image_source` turns each image's path into the URI to show."""
    import markdown  # late: most runs of `check` have no notes

    class Sanitiser(markdown.treeprocessors.Treeprocessor):
        def run(self, root: Element) -> None:
            for element in root.iter():
                if element.tag == "img":
                    element.set("src", image_source(html.unescape(element.get("src", ""))))
                elif element.tag == "a" and not _LINK.fullmatch(element.get("href", "")):
                    element.tag, element.attrib = "span", {}
                elif element.tag == "ol" and element.get("start", "").isdecimal():  # the PDF ignores `start`
                    element.set("style", f"counter-reset: list-item {int(element.get('start', '')) - 1}")
                elif re.fullmatch(r"h\d", element.tag):  # the report's outline is not the notes' to change
                    element.tag, element.attrib = "p", {"class": "note-heading"}

    class Multiplication(markdown.inlinepatterns.InlineProcessor):
        def handleMatch(self, match: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
            return match[0], match.start(), match.end()

    converter = markdown.Markdown(extensions=["tables", "sane_lists"])
    converter.preprocessors.deregister("html_block")
    converter.inlinePatterns.deregister("html")
    converter.inlinePatterns.deregister("automail")  # it hides the address from the sanitiser
    converter.inlinePatterns.register(Multiplication(_TIMES), "times", 75)  # before emphasis
    converter.treeprocessors.register(Sanitiser(converter), "sanitiser", -1)  # after all others
    return converter.convert(source)
