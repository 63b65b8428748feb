"""The instructor's desk in Chromium."""

import re

import numpy as np
import pytest
import soundfile
from playwright.sync_api import expect

from tests.store.held import RATE, READBACK, contents, hold
from tests.web.school import ANNA, INSTRUCTOR
from tests.web.test_cab_pages import begin, button, follow, heading
from tests.web.test_desk_competence import passed, two_tracks
from tools.browser import demo_line
from trainer.store import Store, archive, queries, review
from trainer.store.reviewed import call_verdict
from trainer.store.view import describe
from trainer.web.app import create_app
from trainer.web.server import listen, serving
from trainer.web.services import Services

BY = "Istruttore"
#: Keeps where each stretch of sound began and where it stopped.
LISTEN = """
window.stretches = [];
const { play } = HTMLMediaElement.prototype;
const time = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, "currentTime");
let from;
// An event would report the place late on a busy computer.
Object.defineProperty(HTMLMediaElement.prototype, "currentTime", {
  get: time.get,
  set(seconds) {
    time.set.call(this, (from = seconds));
  },
});
HTMLMediaElement.prototype.play = function () {
  window.audio = this;
  this.onpause = () => stretches.push([from, this.currentTime]);
  return play.call(this);
};
"""
#: Marks the turn that is highlighted first, since the sound may be past it when the test looks.
NOTE_FIRST_TURN = """(transcript) => {
  const observer = new MutationObserver(() => {
    const turn = transcript.querySelector(".turn[aria-current]");
    if (!turn) return;
    observer.disconnect();
    turn.dataset.first = "";
  });
  observer.observe(transcript, { attributeFilter: ["aria-current"], subtree: true });
}"""
OVERFLOWING = "(all) => all.filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.className)"


def stretch(page, number):
    return page.evaluate(
        """async (number) => {
          while (stretches.length < number) await new Promise((resolve) => setTimeout(resolve, 20));
          return stretches[number - 1];
        }""",
        number,
    )


def tab(page, name):
    page.get_by_role("navigation", name="Instructor's desk").get_by_role("link", name=name).click()


def in_dialog(page, name):
    return page.get_by_role("dialog").get_by_role("button", name=name, exact=True)


def test_a_call_is_practised_replayed_overruled_exported_and_imported_unchanged(
    page, services, tmp_path, monkeypatch
):
    page.add_init_script(LISTEN)
    begin(page, trainee="Allievo 1")
    button(page, "Answer").click()
    for wrong in ("", "", "Charlie 4-3", ""):
        follow(page, wrong and "Charlie 4-2", wrong)
    page.get_by_role("link", name="Replay the whole call").click()

    page.locator(".transcript").evaluate(NOTE_FIRST_TURN)
    button(page, "Play").click()
    expect(page.locator(".clock")).to_contain_text(re.compile(r"^0:(?!00)"))
    button(page, "Pause").click()
    expect(page.locator("[data-first]")).to_contain_text("da Comando Lugano")
    expect(page.locator(".lane.counterpart polygon").first).to_be_visible()
    expect(page.locator(".call-verdict")).to_contain_text("Not passed")

    button(page, "Overrule").click()
    page.get_by_label("Comment (optional)").fill("Refuso di battitura.")
    page.get_by_label("Your name, kept").fill(BY)
    in_dialog(page, "Overrule").click()
    expect(page.locator(".call-verdict .badge")).to_have_text("Passed")
    expect(page.locator(".call-verdict")).to_contain_text("automatic verdict was “Not passed”")
    expect(page.locator(".mark")).to_contain_text(f"{BY} overruled “Wrong value”")
    shown = page.locator(".columns").inner_text()
    with page.expect_download() as download:
        button(page, "Export").click()
    download.value.save_as(file := tmp_path / download.value.suggested_filename)

    monkeypatch.setenv("GSMR_TRAINER_HOME", str(tmp_path / "empty"))
    other = Services()
    with serving(create_app(other), listen(0)) as address:
        page.goto(f"{address}desk")
        expect(heading(page, "No calls yet")).to_be_visible()
        for counts in ("Added 1, updated 0, already here 0", "Added 0, updated 0, already here 1"):
            with page.expect_file_chooser() as chooser:
                button(page, "Import").click()
            chooser.value.set_files(file)
            expect(page.get_by_role("dialog")).to_contain_text(counts)
            expect(page.locator(".tiles")).to_be_visible()
            in_dialog(page, "Close").click()
        tab(page, "Calls")
        page.get_by_role("cell", name="Allievo 1").click()
        expect(page.locator(".columns")).to_have_text(shown, use_inner_text=True)
    assert other.store.path != services.store.path
    assert contents(other.store) == contents(services.store)


def test_an_outcome_that_was_read_and_closed_does_not_come_back(page, services, tmp_path):
    with (file := tmp_path / "calls.zip").open("wb") as packed:
        archive.export_calls(services.store, [hold(services.store, spoken=False)], packed)
    page.goto("desk")
    expect(page.locator(".tiles")).to_be_visible()
    page.locator(".tiles").evaluate("(tiles) => tiles.classList.add('stale')")
    delayed = []
    page.route("**/api/desk/overview*", lambda route: delayed.append(route))
    with page.expect_request("**/api/desk/overview*"):
        page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_role("dialog")).to_contain_text("already here 1")
    in_dialog(page, "Close").click()
    delayed.pop().continue_()
    expect(page.locator(".stale")).to_have_count(0)
    assert page.locator("dialog[open]").count() == 0


def test_the_faults_that_an_instructor_can_name_are_the_catalogues(page, services):
    page.goto(f"desk#/call/{hold(services.store, spoken=False)}")
    page.locator(f"#rule-{READBACK}").click()
    offered = page.get_by_label("What was wrong").locator("option")
    expect(offered).to_contain_text(["As the findings say", "Wrong value", "Wrong closing word"])
    assert not {"Stopped too late", "In doubt"} & set(offered.all_inner_texts())


def test_a_marker_plays_its_own_words_and_the_transcript_follows(page, services):
    call = hold(services.store)
    turn = describe(services.store, call, "en")["turns"][READBACK - 1]
    (finding,) = turn["result"]["findings"]
    start, end = turn["start"] + finding["start"], turn["start"] + finding["end"]
    page.add_init_script(LISTEN)
    page.goto(f"desk#/call/{call}")
    expect(page.locator(".lane.trainee polygon")).to_have_count(4)
    expect(page.locator(".lane.counterpart polygon")).to_have_count(4)
    page.get_by_role("button", name="Wrong value").click()
    began, stopped = stretch(page, 1)
    assert start - 0.7 < began < start < end < stopped < turn["start"] + turn["seconds"] + 2
    expect(page.locator(".finding.current")).to_contain_text("C43")

    page.get_by_role("slider").press("Home")
    expect(page.locator(".turn[aria-current]")).to_have_count(0)
    page.keyboard.press("s")
    expect(button(page, "0.75×")).to_have_attribute("aria-pressed", "true")
    page.keyboard.press("n")
    assert stretch(page, 2)[0] == pytest.approx(began, abs=0.3)
    assert page.evaluate("[audio.playbackRate, audio.preservesPitch]") == [0.75, True]
    page.evaluate("(time) => { audio.currentTime = time }", start + 0.01)
    expect(page.locator(".word[aria-current]")).to_have_text("charlie")


def test_the_queue_is_heard_and_settled_on_the_spot(page, services):
    store = services.store
    disputed, unclear = hold(store, "A"), hold(store, "B", "unclear")
    review.dispute(store, disputed, READBACK)
    page.add_init_script(LISTEN)
    page.goto("desk#/queue")
    button(page, "Hear it").first.click()
    assert stretch(page, 1)[0] > 0.5  # from the finding, not from the start of the turn
    button(page, "It was right").first.click()
    page.get_by_label("Your name, kept").fill(BY)
    page.keyboard.press("Enter")
    expect(page.locator(".due")).to_have_text("1")
    button(page, "It was wrong").click()
    expect(page.locator(".waiting.done")).to_have_count(2)
    page.reload()
    expect(heading(page, "Nothing to review")).to_be_visible()
    assert [call_verdict(store.get(call)) for call in (disputed, unclear)] == ["pass", "fail"]
    assert store.get(unclear).marks[0].by == BY


def test_charts_and_filters_lead_to_the_calls_and_names_stay_text(page, services):
    name = "<img src=x onerror=alert(1)> & #?/"
    review.add_comment(services.store, hold(services.store, name), None, BY, "<b>no</b>")
    hold(services.store, "B", "right", spoken=False)
    page.goto("desk")
    expect(page.locator(".tile", has_text="Passed")).to_contain_text("50%")
    page.get_by_role("link", name="2: 1 fault").click()
    expect(page.locator("tbody tr")).to_have_count(1)
    button(page, "Digit 2").click()
    expect(page.locator("tbody tr")).to_have_count(2)
    page.get_by_role("combobox", name="Trainee").select_option(name)
    expect(heading(page, name)).to_be_visible()
    page.get_by_label("To", exact=True).fill("2001-01-01")
    expect(heading(page, "No call matches these filters")).to_be_visible()
    page.go_back()
    page.get_by_role("link", name="Order 1").click()
    expect(page.locator("p.comment")).to_have_text("<b>no</b>")
    expect(page.locator("main :is(img, b)")).to_have_count(0)


def test_regrading_shows_what_changes_before_it_is_kept(page, services):
    call = hold(services.store, first="right")  # its sound is only a tone
    page.goto(f"desk#/call/{call}")
    button(page, "Regrade").click()
    in_dialog(page, "Show what changes").click()
    expect(page.get_by_role("dialog")).to_contain_text("Nothing changes")
    in_dialog(page, "Close").click()
    button(page, "Regrade").click()
    page.get_by_label("Recogniser: Built-in").check()
    in_dialog(page, "Show what changes").click()
    expect(page.get_by_role("dialog")).to_contain_text("Turns that change: 3 of 3")
    assert services.store.get(call).marks == ()
    page.get_by_label("Your name, kept").fill(BY)
    in_dialog(page, "Keep the new results").click()
    expect(page.get_by_text("first graded “Correct”")).to_have_count(3)
    assert call_verdict(services.store.get(call)) != "pass"


def test_a_class_is_set_and_a_call_and_a_trainee_are_deleted(page, services):
    store = services.store
    first, *_ = (hold(store, name, spoken=False) for name in "AAB")
    page.goto(f"desk#/call/{first}")
    button(page, "Delete").click()
    in_dialog(page, "Delete for good").click()
    expect(page.locator("tbody tr")).to_have_count(2)
    tab(page, "Trainees")
    page.get_by_label("Class: A").fill("Corso 1")
    with page.expect_response(lambda response: response.request.method == "POST"):
        button(page, "Delete: B").click()  # leaving the field saves the class
    in_dialog(page, "Delete for good").click()
    expect(page.locator("tbody tr")).to_have_count(1)
    assert [(t["name"], t["class"], t["calls"]) for t in queries.trainees(store)] == [
        ("A", "Corso 1", 1)
    ]


def test_a_recording_is_uploaded_and_replayed_like_any_other_call(page, services, tmp_path):
    gap = np.zeros(RATE, "f4")
    soundfile.write(
        file := tmp_path / "prova è.wav", np.concatenate([gap, demo_line("answer"), gap]), RATE
    )
    (notes := tmp_path / "note.wav").write_text("not a sound")
    page.goto("desk")
    button(page, "Grade a recording").click()
    page.get_by_label("Audio files").set_input_files([notes, file])
    page.get_by_label("Which call it is").select_option("pct-order-1")
    page.get_by_role("combobox", name="Trainee", exact=True).fill("Allievo 1")
    in_dialog(page, "Grade").click()
    expect(page.get_by_role("dialog").locator(".notice.error")).to_be_visible()
    page.get_by_role("link", name="Replay the call").click()
    expect(page.locator(".transcript")).to_contain_text("nove quattro tre zero")
    expect(page.locator(".lane polygon")).to_have_count(1)
    (call,) = queries.calls(services.store)
    assert (call.header.file, call.header.trainee) == ("prova è.wav", "Allievo 1")
    assert call.verdict == "unclear"  # one transmission is not the call


def test_a_sound_track_is_chosen_and_a_mistaken_upload_is_not_kept(page, services, tmp_path):
    (video := tmp_path / "aula.mkv").write_bytes(two_tracks())
    page.goto("desk")
    button(page, "Grade a recording").click()
    page.get_by_label("Audio files").set_input_files(video)
    page.get_by_label("Which call it is").select_option("pct-order-1")
    page.get_by_role("combobox", name="Trainee", exact=True).fill("Allievo 1")
    in_dialog(page, "Grade").click()
    in_dialog(page, "Grade track 2").click()
    expect(page.get_by_role("link", name="Replay the call")).to_be_visible()
    assert len(queries.calls(services.store)) == 1
    in_dialog(page, "Do not keep it").click()
    expect(page.get_by_role("dialog")).to_contain_text("The call was deleted.")
    assert queries.calls(services.store) == []


def test_the_grid_leads_to_a_record_that_prints_on_a4(page, services):
    name = "Anna <b>/#?"
    call = passed(services.store, name, "exam")
    passed(services.store, "Bruno", "guided")
    page.goto("desk#/grid")
    page.get_by_role("link", name="Passed only with the script").click()
    expect(heading(page, "Bruno")).to_be_visible()
    page.go_back()
    expect(page.get_by_role("link", name="Passed by voice, without the script")).to_have_count(1)
    page.get_by_role("link", name=name).click()
    expect(page.get_by_role("row", name=call[:8])).to_contain_text("Passed · Exam, spoken")
    expect(page.locator(".term-list")).to_contain_text("MAC: ")
    page.emulate_media(media="print")
    expect(page.get_by_text("This record certifies nobody.")).to_be_visible()
    expect(page.get_by_text("Instructor's signature")).to_be_visible()
    expect(page.get_by_role("combobox")).to_have_count(0)
    size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)", page.pdf(prefer_css_page_size=True))
    assert [float(points) for points in size.groups()] == pytest.approx([595, 842], abs=1)


def test_nothing_lies_off_a_phones_screen(page, services):
    call = hold(services.store, "Maria Annunziata Dell'Acqua")
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto("desk")
    shown = {"calls": ".rows", "grid": ".grid", "trainees": ".strip", f"call/{call}": ".transcript"}
    for view, content in shown.items():
        page.goto(f"desk#/{view}")
        expect(page.locator(content)).to_be_visible()
        assert page.locator("html, .card").evaluate_all(OVERFLOWING) == [], view


def test_at_school_a_trainee_only_replays_and_an_instructor_signs_as_logged_in(school_page):
    store = Store()
    call = hold(store, ANNA)
    desk = school_page(INSTRUCTOR)
    desk.goto(f"desk#/call/{call}")
    desk.locator("#comment").click()
    desk.get_by_role("textbox", name="Comment").fill("Più piano.")
    in_dialog(desk, "Save").click()
    expect(desk.locator(".mark")).to_contain_text(f"{INSTRUCTOR} commented")

    own = school_page(ANNA)
    own.goto(f"replay#/call/{call}")
    expect(own.locator("p.comment")).to_have_text("Più piano.")
    changing = re.compile("Overrule|verdict|Comment|Regrade|Export|Delete")
    assert desk.get_by_role("button", name=changing).count() > 0
    expect(own.get_by_role("button", name=changing)).to_have_count(0)
