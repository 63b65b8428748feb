"""A roster gives the same people however it was saved, or an error that names the line."""

import io
from contextlib import suppress
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trainer.accounts.model import Newcomer
from trainer.accounts.roster import MAX_ROSTER_BYTES, MAX_ROSTER_PEOPLE, read_roster
from trainer.core.errors import TrainerError
from trainer.store.model import clean_name

PEOPLE = [Newcomer("Niccolò D'Amico", "3A"), Newcomer("Jürg Müller", "3A")]
TABLE = "Cognome;Nome;Classe\r\nD'Amico;Niccolò;3A\r\nMüller;Jürg;3A\r\n"


def workbook(*rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "mac_roman"])
@pytest.mark.parametrize("delimiter", ";,\t")
def test_a_table_in_any_encoding_and_with_any_delimiter(encoding, delimiter):
    assert read_roster(TABLE.replace(";", delimiter).encode(encoding), "r") == PEOPLE


@pytest.mark.parametrize(
    "text",
    [
        "Niccolò D'Amico\n\n  Jürg   Müller  ",
        "1. Niccolò D'Amico\n2) Jürg Müller\n",
        "Nome\nNiccolò D'Amico\nJürg Müller",
        '"Niccolò D\'Amico";;\r\n"Jürg Müller";;\r\n;;\r\n',
        "Name;Vorname;E-Mail\nD'Amico;Niccolò;n@x\nMüller;Jürg;",
        "sep=;\nNomi\n\nN.;Nome e cognome\n1;Niccolò D'Amico\nN.;Nome e cognome\n2;Jürg Müller\n3;",
    ],
)
def test_a_list_as_people_type_it(text):
    assert read_roster(text.encode(), "r", "3A") == PEOPLE


def test_a_workbook_with_or_without_headings():
    rows = ["Surname", "First name", "Class"], ["D'Amico", "Niccolò", 3], ["Müller", "Jürg"]
    titled = read_roster(workbook(["Corso 2027"], [], *rows), "r", "3A")
    assert titled == [Newcomer("Niccolò D'Amico", "3"), PEOPLE[1]]
    assert read_roster(workbook(*([None, each.name] for each in PEOPLE)), "r", "3A") == PEOPLE


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"Rossi\tAnna\nGalli\tBruno", "line 1 has several columns"),
        (workbook(["Anna Rossi"], ["Galli", "Bruno"]), "line 2 has several columns"),
        (b"Nome\nAnna;3A", "line 2 has several columns"),
        (b"Name,Class\nRossi, Anna,3A", "line 2 has more columns"),
        (b"Anna\nBruno\nANNA", "lines 1 and 3"),
        (b"Anna\n12345", "line 2 needs a name"),
        (b"x" * 81, "80 characters"),
        (workbook(["Nome", "Classe"], ["Anna", date(2027, 1, 3)]), "line 2 has a date"),
        (b"Nome;Classe\n", "no names"),
        (b"", "no names"),
        (b"\xd0\xcf\x11\xe0", "xlsx"),
        ("\n".join(f"A{n}" for n in range(MAX_ROSTER_PEOPLE + 1)).encode(), "more than 300"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_ambiguous_or_too_much_is_refused(data, cause):
    with pytest.raises(TrainerError, match=cause):
        read_roster(data, "r")


def test_the_command_gives_codes_to_the_new_people_only(cli, tmp_path):
    path = tmp_path / "class.csv"
    path.write_text(TABLE, "utf-16")
    cli("accounts", "add", "jürg müller")
    ran = cli("accounts", "roster", path)
    assert (ran.out.split("\t")[:2], ran.out.count("\n")) == (["Niccolò D'Amico", "3A"], 1)
    path.write_bytes(b"A" * (MAX_ROSTER_BYTES + 1))
    assert "1 MB" in cli("accounts", "roster", path).err


@settings(max_examples=300)
@given(
    st.sampled_from([TABLE.encode(), TABLE.encode("utf-16"), b"Anna\nBruno", workbook(["Anna"])]),
    st.lists(
        st.tuples(
            st.floats(0, 1),
            st.integers(0, 3),
            st.binary(max_size=4)
            | st.sampled_from([b'"', b";", b"\n", b"\t", b"Nome", b"\xc2\xad"]),
        ),
        max_size=5,
    ),
)
def test_a_damaged_roster_gives_clean_names_or_an_error(data, edits):
    for share, removed, inserted in edits:
        place = int(share * len(data))
        data = data[:place] + inserted + data[place + removed :]
    people = []
    with suppress(TrainerError):
        people = read_roster(data, "r")
    assert [person.name for person in people] == [clean_name(person.name) for person in people]
