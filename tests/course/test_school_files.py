"""A school's own lessons and glossary, and the `course` command."""

import json
import random

import pytest

from tests.course.samples import SCHOOL
from trainer.core.errors import TrainerError
from trainer.course import Course
from trainer.course.model_call import model_call
from trainer.dialogue import Call
from trainer.practice import Practice
from trainer.rulebook.library import Library
from trainer.rulebook.loading.yaml_file import parse_yaml
from trainer.store import Store

BUILT_IN = Library()


def course_with(text, problems=None):
    """Parsing only this text, and not the built-in files again, keeps many cases quick."""

    class WithSchool:
        def __getattr__(self, name):
            return getattr(BUILT_IN, name)

        def teaching(self, rulebook, section):
            own = sections[section].mapping() if rulebook == "pct" and section in sections else {}
            kept = BUILT_IN.teaching(rulebook, section) if section in ("jobs", "lessons") else {}
            return kept | own

    sections = parse_yaml(text, "school.yaml").mapping()
    return Course(WithSchool(), problems)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_schools_file_adds_to_every_section(tmp_path, encoding):
    text = SCHOOL.replace("...", "\N{HORIZONTAL ELLIPSIS}").replace("\n", "\r\n")
    (tmp_path / "ours.yaml").write_bytes(text.encode(encoding))
    course = Course(Library(tmp_path))
    ids = [lesson.id for lesson in course.lessons("pct", "driver")]
    assert ids[ids.index("pct-first-call") + 1] == "depot-first-week"
    lesson = course.lesson("depot-first-week")
    assert (lesson.title.it, len(lesson.steps)) == ("Città e deposito", 3)
    assert "depot-first-week" not in [each.id for each in course.lessons("pct", "signaller")]
    glossary = course.glossary
    assert glossary.terms["OFF"].en == "The workshop"
    assert "Depot rule 4" in glossary.articles
    assert glossary.tables[-1].title.en == "Our channels"
    line = "Entrare in officina sul binario 1-2, rispondere"
    assert glossary.glosser("pct", "de").gloss(line) == "Enter the workshop on track 12, antworten"


@pytest.mark.parametrize(
    ("right", "wrong", "line", "words"),
    [
        ("[pct-radio-check]", "[pct-radio-chek]", 11, "did you mean 'pct-radio-check'"),
        ("[pct-radio-check]", "[rct-arrived]", 11, "no scenario 'rct-arrived'"),
        ("[pct-radio-check]", "[]", 11, "empty"),
        ("[driver]", "[drver]", 7, "did you mean 'driver'"),
        ("after: pct-first-call", "after: pct-frist-call", 6, "did you mean 'pct-first-call'"),
        ("    reason:", "    why:", 9, "unknown key 'why'"),
        ("depot-first-week", "First week", 4, "small letters"),
        ("depot-first-week", "rct-digits", 0, "another rulebook has a lesson"),
        ("Check the radio before", "x" * 1001, 8, "more than 1000 characters"),
        ("[pct-selective-call]", str(["pct-alarm"] * 61), 12, "more than 60 items"),
        ("The workshop", "x" * 201, 15, "more than 200 characters"),
        ("on track ...", "on track", 26, "as many '...'"),
        ("in officina", "in officina,", 26, "make it two entries"),
        ("terms:\n", "terms:\n" + "".join(f"  t{n}: x\n" for n in range(2001)), 0, "2000 entries"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_is_named_with_its_line(right, wrong, line, words):
    problems = []
    course_with(SCHOOL.replace(right, wrong), problems).read_all()
    (problem,) = problems
    assert words in str(problem)
    assert line in (0, problem.line)


def test_validate_reports_a_lessons_mistake(tmp_path, cli):
    (tmp_path / "ours.yaml").write_text(SCHOOL.replace("[driver]", "[cook]"), "utf-8")
    status, out, _ = cli("validate", str(tmp_path))
    assert (status, "ours.yaml:7: unknown job 'cook'" in out) == (1, True)


def test_a_damaged_file_is_refused_with_a_message_or_else_works():
    rng, refused = random.Random(13), 0
    junk = ["", "[]", "{}", "{a: b}", "[[x]]", "...", '""', "~", "*a", ": ", "\n", "{x}", "-", "é"]
    for _ in range(200):
        pieces = SCHOOL.replace("\n", " \n").split(" ")
        for index in rng.sample([n for n, piece in enumerate(pieces) if piece], rng.randint(1, 2)):
            pieces[index] = rng.choice(junk)
        try:
            course = course_with(" ".join(pieces))
            course.read_all()
        except TrainerError:
            refused += 1
            continue
        assert model_call(BUILT_IN, course.lessons("pct", "driver")[4])
        assert isinstance(course.glossary.glosser("pct", "en").gloss("Entrare in officina 3"), str)
    assert 40 < refused < 160


def test_the_command_lists_the_lessons_in_order_with_the_trainees_progress(cli):
    call = Call(BUILT_IN.get("rct-drill-digits"), level="guided")
    practice = Practice(call, Store(), "Anna")
    practice.start()
    while call.turn:
        practice.type(call.turn.model)
    _, out, _ = cli("course", "--rulebook", "RCT", "--trainee", "anna", "--format", "json")
    listed = json.loads(out)
    first = listed["lessons"][0]
    assert (listed["format_version"], first["id"], first["rulebook"]) == (1, "rct-digits", "rct")
    assert first["calls"][:2] == ["rct-drill-digits", "rct-drill-digits-listen"]
    assert [step["passed_by"] for step in first["steps"]] == [practice.id, None, None]
    _, out, _ = cli("course", "--rulebook", "rct", "--trainee", "Anna")
    assert 'practice rct-drill-digits --role Emittente --level practice --trainee "Anna"' in out
    assert "$(" not in cli("course", "--trainee", "$(date)")[1]
    status, _, err = cli("course", "--rulebook", "rct", "--job", "shunter")
    assert (status, "driver, signaller" in err) == (2, True)
