"""Users' Markdown as HTML in which their text stays text."""

import html
import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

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
                elif re.fullmatch(r"h\d", element.tag):  # the report's outline is not the notes' to change
                    element.tag, element.attrib = "p", {"class": "note-heading"}

    converter = markdown.Markdown(extensions=["tables", "sane_lists"])
    converter.preprocessors.deregister("html_block")
    converter.inlinePatterns.deregister("html")
    converter.inlinePatterns.deregister("automail")  # it hides the address from the sanitiser
    converter.treeprocessors.register(Sanitiser(converter), "sanitiser", -1)  # after all others
    return converter.convert(source)
