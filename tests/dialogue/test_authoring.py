"""A school's own YAML: the commands, the mistakes, the limits and the ways files are saved."""

import contextlib
import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trainer.core.errors import TrainerError
from trainer.dialogue import Call
from trainer.dialogue.rehearsal import model_turns
from trainer.rulebook.library import Library, restore
from trainer.rulebook.loading.yaml_file import MAX_BYTES, YamlError, parse_yaml
from trainer.rulebook.template import MAX_WORDINGS, TemplateError, parse_template
from trainer.rulebook.validation import validate

PAGE = (Path(__file__).parents[2] / "docs" / "scenarios.md").read_text(encoding="utf-8")
FIRST, SECOND, LINE, WORDS = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)
CALL = """\
rulebook: pct
scenarios:
  own:
    title: Velocità
    briefing: Il treno {train} è fermo.
    caller: CMOV
    called: MAC
    values:
      when: ["18:04"]
    steps:
      - {id: one, by: CMOV, say: "partenza ora {when}, {over}"}
      - {id: two, by: MAC, say: "{ack}, {out}"}
"""


@pytest.fixture
def own_calls_only(monkeypatch):
    """Saves building every built-in scenario for each mistake."""
    ids = Library.ids
    monkeypatch.setattr(Library, "ids", lambda *args: [id for id in ids(*args) if id == "own"])


def test_the_manual_s_files_work_beside_the_built_in_ones(cli, school):
    school(LINE, "line.yaml")
    school(WORDS, "rct/words.yaml")
    folder = school(FIRST + SECOND)
    ran = cli("validate", folder)
    assert (ran.status, ran.out.split()[:2]) == (0, ["No", "problems"])
    shown = cli("show", "school-track", "--phraseology", folder).out
    assert re.search(r"MAC: +Comando Cadenazzo da macchinista treno \d-\d", shown)
    assert "receipt.readback" in shown.partition("stateDiagram-v2")[2]
    shown = cli("show", "rct-arrived", "--phraseology", folder).out
    assert "Inteso, DCO Merano" in shown
    assert "reconstruction" not in shown


def test_the_built_in_files_have_no_problem():
    assert validate(None)[2] == []


def test_a_school_s_scenario_replaces_the_built_in_one(school):
    library = Library(school(CALL.replace("own:", "pct-order-1:")))
    assert library.get("pct-order-1").title.it == "Velocità"
    assert library.ids().count("pct-order-1") == 1


def test_scenarios_lists_what_is_promised(cli):
    data = json.loads(cli("scenarios", "--format", "json", "--lang", "it").out)
    entry = next(entry for entry in data["scenarios"] if entry["id"] == "pct-order-1")
    assert data["format_version"] == 1
    assert (entry["rulebook"], entry["role"], entry["title"][:8]) == ("pct", "MAC", "Ordine 1")
    assert "PCT R 300.3 §4.2.1" in entry["rules"]
    table = cli("scenarios", "--rulebook", "RCT").out
    assert "rct-arrived " in table
    assert "pct-" not in table


def test_unusable_arguments_name_the_remedy(cli, tmp_path):
    for argv, words in (
        (("show", "pct-ordre-1"), "Close to it: pct-order-1"),
        (("scenarios", "--rulebook", "sbb"), "pct, rct"),
        (("validate", tmp_path / "absent"), "no such folder"),
        (("validate", tmp_path), "no YAML file"),
    ):
        ran = cli(*argv)
        assert (ran.status, words in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("    caller", "    rulse: x\n    caller", 6, "unknown key 'rulse'; did you mean 'rules'"),
        ("    caller", "    title: again\n    caller", 6, "duplicate key 'title', first at line 4"),
        ("    caller", "\tcaller", 6, "indented with a tab"),
        ("    steps:\n", "    steps:\n      - {use: quietanza, text: }\n", 11, "'text' is empty"),
        ("    called: MAC\n", "", 3, "'called' is missing"),
        ("called: MAC", "called: MACC", 7, "did you mean 'MAC'"),
        ("id: two,", "id: two, next: one,", 12, "dead end"),
        ("id: one,", "id: one, next: end,", 12, "unreachable step 'two'"),
        ("id: one,", "id: one, next: three,", 11, "unknown step 'three'"),
        ("{when},", "{wen},", 11, "did you mean 'when'"),
        ("{when},", "({when},", 11, "a ')' is missing"),
        ('["18:04"]', "[18:04]", 9, "reads 18:04 as 1084"),
        ('["18:04"]', "[0715]", 9, "reads 0715 as 461"),
        ('["18:04"]', "[12.300]", 9, "reads 12.300 as 12.3"),
        ('["18:04"]', "[sì, no]", 9, "reads no as false"),
        ("Il treno {train} è fermo.", "attenzione: alt", 5, "not valid YAML"),
        ("Velocità", "!!python/object/apply:os.getcwd []", 4, "tags such as"),
        ("rulebook: pct\n", "", 1, "say which rulebook"),
        ("scenarios:", "values:\n  sped: [10]\nscenarios:", 3, "no scenario uses 'sped'"),
        ('{id: two, by: MAC, say: "{ack}, {out}"}', "use: os.system", 12, "unknown pattern"),
    ],
)
def test_a_mistake_is_reported_at_its_line(own_calls_only, school, old, new, line, words):
    folder = school(CALL.replace(old, new))
    problems = validate(folder)[2]
    assert {problem.file for problem in problems} == {str(folder / "calls.yaml")}
    assert any(p.line == line and words in p.en and p.it != p.en for p in problems), problems


def test_validate_reports_all_problems_together(own_calls_only, cli, school):
    school("a: [", "broken.yaml")
    school(b"\x00\x01\x02\x03binary\x00\x07", "image.yaml")
    text = (
        CALL.replace("{when},", "{wen},").replace("id: two", "di: two").replace('"18:04"', "0715")
    )
    ran = cli("validate", school(text))
    places = re.findall(r"(\w+)\.yaml:(\d+):", ran.out)
    assert ran.status == 1
    assert [name for name, _ in places] == ["broken", "calls", "calls", "calls", "image"]
    assert [line for name, line in places if name == "calls"] == ["9", "11", "12"]


def test_validate_finds_a_model_answer_that_cannot_pass(own_calls_only, cli, school):
    report = "procedure: informare, items: [{label: x, say: frana}], say: albero sul binario"
    ran = cli("validate", school(CALL.replace('say: "{ack}, {out}"', report)) / "calls.yaml")
    assert ran.status == 1
    assert "calls.yaml:3: the model answer of step 'two' does not pass" in ran.out


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("bom.yaml", CALL.replace("\n", "\r\n").encode("utf-8-sig")),
        ("unicode.yaml", CALL.replace("\n", "\r\n").encode("utf-16")),
        ("ansi.YAML", CALL.encode("cp1252")),
        ("named by Notepad.yaml.txt", CALL.encode()),
        ("tabs.yml", re.sub(r"(?m)^(  )+", lambda m: "\t" * (len(m[0]) // 2), CALL).encode()),
        ("pasted.yaml", f"```yaml\n{CALL}```\n".replace(" ", "\u00a0").encode()),
        ("capitals.yaml", CALL.replace("pct", "PCT").encode()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_as_notepad_saves_them(school, name, data):
    saved = Library(school(data, name) / name).get("own")
    assert saved == Library(school(CALL) / "calls.yaml").get("own")


def nested_patterns(levels, uses):
    entries = (f"  p{n}: {{steps: [{f'{{use: p{n + 1}}}, ' * uses}]}}\n" for n in range(levels))
    last = f"  p{levels}: {{steps: [{{by: MAC, say: x}}]}}\n"
    return CALL + "      - use: p0\npatterns:\n" + "".join(entries) + last


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("#" * (MAX_BYTES + 1), "larger than the limit"),
        ("a: " + "[" * 50 + "]" * 50, "nested more than"),
        ("a: " + "[" * 100_000, "nest"),
        (
            "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(15)),
            "aliases",
        ),
        ("a: &a [*a]", "names no finished"),
        (CALL.replace("partenza", "(a|b) " * 40), "wordings"),
        (CALL.replace("partenza", "(" * 500), "nested more than"),
        (CALL.replace("partenza", "parola " * 1000), "longer than"),
        (nested_patterns(4, 50), "more than 200 steps"),
        (nested_patterns(9, 1), "patterns use themselves"),
    ],
    ids=range(10),
)
def test_past_a_limit_a_file_is_refused(school, text, words):
    with pytest.raises(YamlError, match=words):
        Library(school(text)).get("own")


def test_a_locution_with_braces_is_plain_words(school):
    school('locutions: {over: "{passo}"}', "pct/words.yaml")
    call = Call(Library(school(CALL)).get("own"))
    assert call.start()[0].text == "Partenza ora 1-8:0-4, passo"


def test_a_template_gives_its_wordings_with_the_model_first():
    template = parse_template("(loc|macchinista) [treno] {train}, (|capito,) via")
    wordings = template.accepted({"train": "7"})
    assert (wordings[0], wordings[-1], len(wordings)) == (
        "loc treno 7, via",
        "macchinista 7, capito, via",
        8,
    )


@settings(max_examples=200)
@given(st.text("ab {}[]()|,.\n\\é\0", max_size=30))
def test_any_text_is_a_template_or_is_refused(text):
    with contextlib.suppress(TemplateError):
        template = parse_template(text)
        wordings = template.accepted(dict.fromkeys(template.fields, "x"))
        assert 1 <= len(wordings) <= MAX_WORDINGS
        assert not set("".join(wordings)) & set("{}[]()|")


@settings(max_examples=200)
@given(st.text("ab:-?[]{},&*!|>'\"#%@ \t\n\\\ud800\x85", max_size=25))
def test_any_text_is_yaml_or_is_refused(text):
    with contextlib.suppress(YamlError):
        assert isinstance(parse_yaml(text, "file").plain(), str | list | dict)


def places_in(data):
    for key in range(len(data)) if isinstance(data, list) else data:
        yield data, key
        if not isinstance(data[key], str | int):
            yield from places_in(data[key])


ODD = ["", "x", "0", "-1", "1e99", "end", "done", "{train}", "{over}", "{x.name}", "(|)", "[x]",
       "MAC", "yes", "stop", "km", "train", "date", "informare",
       [], {}, ["x"], {"x": "y"}]  # fmt: skip


@settings(max_examples=100)
@given(
    st.sampled_from(["pct-order-1", "pct-shunt-propel", "pct-alarm", "drill-alphabet"]), st.data()
)
def test_a_damaged_scenario_is_refused_or_plays_to_its_end(library, id, data):
    source = json.loads(json.dumps(library.get(id).source))
    places = list(places_in(source["sections"]))
    holder, key = places[data.draw(st.integers(0, len(places) - 1))]
    holder[key] = data.draw(st.sampled_from(ODD))
    with contextlib.suppress(TrainerError):
        scenario = restore(source)
        for role in scenario.roles:
            call = Call(scenario, 1, role, "exam")
            assert len([*zip(model_turns(call), range(100), strict=False)]) < 100
            assert call.end
