"""A case table gives the same cases however a spreadsheet saved it."""

import codecs
import csv
import datetime
import io
import unicodedata

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trainer.batch.table import Case, read_table
from trainer.core.errors import TrainerError

ROWS = [
    ["id", "rulebook", "expected", "audio", "said"],
    ["1", "pct", "Capito, velocità 40; segnale d’uscita", "clip/però è.wav", ""],
    ["2", "rct", "9430", "", "9-4-3-0"],
]


def text(rows=ROWS, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return file.getvalue()


def workbook(*sheet_rows, number_format=None):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for rows in sheet_rows:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    if number_format:
        sheet["A2"].number_format = number_format
    book.save(file)
    return file.getvalue()


@pytest.fixture
def read(tmp_path):
    (tmp_path / "clip").mkdir()
    (tmp_path / "clip" / "però è.wav").touch()

    def read(content, **defaults):
        path = tmp_path / "cases.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, **defaults)

    return read


ITALIAN = ["N°", " Regolamento", "TESTO ATTESO ", "File audio", "Detto"]
TITLED = [["Corso 2; classe A, prova"], [], ["", ""], *ROWS[:2], [""] * 5, ROWS[0], ROWS[2]]
SAVED = {
    "plain": text(),
    "semicolons": text(delimiter=";"),
    "sep line": "sep=;\n" + text(delimiter=";"),
    "windows-1252": text(delimiter=";").replace("\n", "\r\n").encode("cp1252"),
    "utf-8 mark": text().encode("utf-8-sig"),
    "utf-16 tabs": text(delimiter="\t").encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + text().encode("utf-16-be"),
    "utf-16 unmarked": text().encode("utf-16-le"),
    "old mac": text().replace("\n", "\r").encode("mac_roman"),
    "loose accents": unicodedata.normalize("NFD", text()),
    "title, gaps and a repeated header": text(TITLED, ";"),
    "italian header": text([ITALIAN, *ROWS[1:]]),
    "spaces": text().replace(',"', ', "').replace('",', '" , ').replace("rct", " RCT "),
    "backslash and case": text().replace("clip/però è.wav", ".\\Clip\\PERÒ È.WAV"),
    "retyped numbers": text(delimiter=";").replace(";9430;", ";9430,0;").replace("\n2;", "\n2.0;"),
    "rulebooks written out": text().replace("pct", "PCT R 300.3").replace("rct", "Rct."),
    "formatted to the last row": text(delimiter=";") + ";;;;\n" * 1_000_000,
    "empty columns": text([["", *row, "", ""] for row in ROWS]),
    "lines in column A": text([[line] for line in text().splitlines()]),
    "xlsx": workbook(ROWS),
    "xlsx behind a cover sheet": workbook([["Corso"]], TITLED),
    "xlsx on two sheets": workbook(ROWS[:2], ROWS[::2]),
    "xlsx numbers": workbook([ITALIAN, [1, *ROWS[1][1:]], [2.0, "rct", 9430.0, None, "9-4-3-0"]]),
    "xlsx lines in column A": workbook([[line] for line in text().splitlines()]),
    "xlsx with a remark beside it": workbook([*ROWS[:2], [*ROWS[2], "", "da rifare"]]),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_form_gives_the_same_cases(read, form, tmp_path):
    first, second = read(SAVED[form]).cases
    assert first.audio.samefile(tmp_path / "clip" / "però è.wav")
    assert first == Case("1", ROWS[1][2], "pct", audio=first.audio)
    assert second == Case("2", "9430", "rct", said="9-4-3-0")


def one(expected, said="x"):
    return [["expected", "said"], [expected, said]]


@pytest.mark.parametrize(
    ("saved", "typed"),
    [
        ("9430.0", "9430"),
        ("9430,00", "9430"),
        ("9'430", "9430"),
        ("0715", "0715"),
        ("'0715", "0715"),
        ('="0715"', "0715"),
        ("18:04:00", "18:04"),
        ("18.00", "18.00"),
        ("km 45.300", "km 45.300"),
        ("treno\n9430", "treno 9430"),
    ],
)
def test_what_was_typed_is_recovered(read, saved, typed):
    assert read(text(one(saved))).cases[0].expected == typed


def test_a_workbook_keeps_times_and_padded_numbers(read):
    assert read(workbook(one(datetime.time(8, 4)))).cases[0].expected == "08:04"
    padded = read(workbook(one(715), number_format="0000"))
    assert (padded.cases[0].expected, padded.warnings) == ("0715", [])


def test_a_bare_number_in_a_workbook_warns_of_lost_zeros(read):
    table = read(workbook(one(715)))
    assert table.cases[0].expected == "715"
    assert "row 2. A leading zero" in table.warnings[0].en


@pytest.mark.parametrize(
    "content",
    [
        text(one("9,43E+03")),
        text(one("9.430")),
        text(one("9.000")),
        text(one("42", "04-feb")),
        text(one("943", "09/04/2003")),
        text(one("#NOME?")),
        workbook(one(18.1)),
        workbook(one(datetime.datetime(2020, 8, 11))),
        workbook(one("943", datetime.date(2003, 4, 9))),
    ],
    ids=range(9),
)
def test_a_value_that_the_spreadsheet_destroyed_is_named(read, content):
    problem = read(content).cases[0].problem.en
    assert problem.startswith("row 2:")
    assert "Format the column as Text" in problem


def test_a_bad_row_does_not_affect_its_neighbours(read):
    cases = read(
        "id,expected,audio,said\na,Capito, treno 1,x.wav,,x\nb,,x.wav\nc,1,,\nd,1,,uno"
    ).cases
    assert "more cells than the header" in cases[0].problem.en
    assert "row 3: `expected` is empty" in cases[1].problem.en
    assert "neither `audio` nor `said`" in cases[2].problem.en
    assert cases[3] == Case("d", "1", said="uno")


def test_a_footer_is_left_out_with_a_warning(read):
    table = read(text([*ROWS, ["Totale: 2"]]))
    assert len(table.cases) == 2
    assert "row 4" in table.warnings[0].en


def test_labels_and_transcripts_never_reach_a_case(read):
    table = read("expected,audio,said,spoken,label,voice\n12,a.wav,uno due,uno due,pass,Ada")
    assert table.cases[0] == Case("a.wav", "12", audio=table.cases[0].audio)
    assert table.labels == [{"label": "pass", "fault": "", "voice": "Ada", "channel": ""}]


def test_defaults_serve_only_rows_that_name_none(read):
    table = read("rulebook,expected,said\npct,1,1\n,1,1", rulebook="rct", procedure="quietanza")
    assert [(c.rulebook, c.procedure) for c in table.cases] == [
        ("pct", "quietanza"),
        ("rct", "quietanza"),
    ]


def test_a_blank_rulebook_among_others_is_pointed_out(read):
    assert read("rulebook,expected,said\npct,1,1\n,1,1").warnings == []
    (warning,) = read("rulebook,expected,said\nrct,1,1\n,1,1").warnings
    assert "no rulebook in row 3" in warning.en


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: "", "no cases found"),
        (lambda: text(ROWS[:1]), "no cases found"),
        (lambda: "id,text\n1,2", "`expected` and `audio` or `said`"),
        (lambda: "expected,said,Said\n1,2,3", "two columns are called `said`"),
        (lambda: 'expected,said\n1,1\n"2,2\n3,3\n', "line 3 has a quotation mark"),
        (lambda: text().encode() + "è".encode("cp1252"), "line 4 .* another encoding"),
        (lambda: b"RIFF\x00\x01\x00\x00WAVEfmt ", "not a text file"),
        (lambda: b"OggS\x00\x02\xc3\xa8\xff\x00a", "not a text file"),
        (lambda: workbook(ROWS)[:-200], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "Save it as xlsx or CSV"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_table_names_the_cause(read, make, message):
    with pytest.raises(TrainerError, match=message):
        read(make())


PIECES = [*",;\t\"\n\r\\/. \x00='", "..", "expected", "audio", "9430.0", "è", "x" * 300]


@settings(max_examples=150)
@given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["utf-8", "utf-16"]))
def test_any_text_gives_cases_or_a_message(tmp_path, pieces, encoding):
    path = tmp_path / "cases.csv"
    path.write_bytes(("expected,audio\n1," + "".join(pieces)).encode(encoding))
    try:
        assert all(case.problem or case.audio for case in read_table(path).cases)
    except TrainerError as error:
        assert error.en.startswith(str(path))
