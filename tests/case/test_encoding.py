import pytest

from rhsreport.case.encoding import Unreadable, decode

TEXT = "name: “PÄÄ” Väinö\r\nsection: Ø\xa088,9\xa0×\xa04\nN: –1 kN, –30 °C"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_with_a_byte_order_mark(encoding):
    assert decode(f"\ufeff{TEXT}".encode(encoding)) == TEXT


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("text", [TEXT, "pää", "TŠEKKI Šakki", "a", ""])
def test_without_one(text, encoding):
    assert decode(text.encode(encoding)) == text


def test_spaces_of_no_width_are_dropped():
    assert decode("C\u200b1\ufeff\u2060".encode()) == "C1"


def test_a_letter_and_its_dots_are_joined():
    assert decode("Pa\u0308a\u0308".encode()) == "P\xe4\xe4"


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("ä\n".encode() + "ä".encode("cp1252"), 2, "damaged"),
        (b"N: " + "−".encode()[:2] + b"5 kN", 1, "damaged"),
        ("a\npä".encode()[:-1], 2, "damaged"),
        (b"\xef\xbb\xbfa\n\xe4", 2, "damaged"),
        ("a\nb".encode("utf-16")[:-1], 2, "damaged"),
        ("a\nVäinö".encode("cp850"), 2, "not UTF-8"),
        ("Väinö".encode("mac-roman"), 1, "not UTF-8"),
        (b"\x81", 1, "not UTF-8"),
        (b"PK\x03\x04\x14\x00", 1, "text file"),
        (b"some text\n\x00", 2, "text file"),
    ],
)
def test_what_would_be_misread_is_refused(content, line, cause):
    with pytest.raises(Unreadable, match=cause) as raised:
        decode(content)
    assert raised.value.line == line
