"""The conversations of PCT R 300.3 annex 1, typed as printed."""

import pytest

from trainer.dialogue import Call, Graded, Script, Transmission, counterpart, judge

STOP = (
    "Capito, treno 8-2-3-8 il 1-4 maggio 2-0-2-0 deve fermare eccezionalmente a Bodio per salita "
    "personale, rispondere"
)
ORDER = (
    "treno 9-4-3-0, il 1-1 agosto 2-0-2-0, capomovimento Lugano, treno a Melide, superamento del "
    "segnale d'uscita su posizione di fermata CHARLIE 4-2 a Taverne, firmato capomovimento Magni, "
    "ora 1-8:0-4"
)
READBACK = f"Capito, {ORDER}, conferma macchinista Alberti, rispondere"
MAYDAY = (
    "Mayday, mayday, mayday dal capomovimento di Bodio: "
    "Tutti i treni fra Bodio e Biasca devono fermare immediatamente!"
)
#: A line with no words is a turn of silence, or of moving or stopping.
PRINTED = {
    "pct-consequent": """
        MAN La condotta elettrica del treno 1-5-1-4-2 è disinserita?
        MAC No, la condotta elettrica è sotto tensione.
        MAN La condotta elettrica del treno 1-5-1-4-2 è disinserita?
        MAC Sì la condotta elettrica del treno 1-5-1-4-2 è disinserita""",
    "pct-mayday": f"""
        CMOV {MAYDAY}
        MAC
        CMOV {MAYDAY}""",
    "pct-exceptional-stop": f"""
        CMOV Macchinista 8-2-3-8 da Comando Osogna, rispondere
        MAC Comando Osogna da macchinista 8-2-3-8 a Faido, capito, rispondere
        CMOV {STOP}
        MAC {STOP}
        CMOV Giusto, terminato""",
    "pct-order-1": f"""
        CMOV Macchinista treno 9-4-3-0 da Comando Lugano, rispondere
        MAC Comando Lugano da macchinista treno 9-4-3-0 a Melide, capito, rispondere
        CMOV Capito, ho un ordine 1, rispondere
        MAC Capito, sono pronto, rispondere
        CMOV Capito, {ORDER}, rispondere
        MAC {READBACK}
        CMOV Giusto, terminato""",
    "pct-information": """
        CMOV Comando Osogna, rispondere
        MAC Macchinista treno 7-1-1 a Osogna, capito, sul ponte del Ticino ho notato una borsa \
da viaggio, rispondere
        CMOV Capito, notato una borsa da viaggio sul ponte del Ticino, mando qualcuno, rispondere
        MAC Capito, mandi qualcuno a vedere, grazie. Terminato""",
    "pct-shunt-train-coming": """
        CMOV Capomanovra Uno da Comando Lugano, rispondere
        CMAN Capomanovra Uno, capito
        CMOV Treno 9-1-7-5-5 partito da Maroggia
        CMAN Treno postale 9-1-7-5-5 in arrivo, grazie
        CMOV Giusto, terminato""",
    "pct-shunt-question": """
        CMOV Comando Lugano, rispondere
        CMAN Capomanovra Uno capito, dove si trova la presa per il 9-1-7-5-5?
        CMOV Binario Alpha quattro, 2 carri per presa
        CMAN Binario Alpha quattro, 2 carri per presa, grazie, terminato""",
    "pct-shunt-radio-check": """
        CMAN Macchinista 9-1-7-5-5 da capomanovra – controllo funzionamento radio, rispondere
        MAC Macchinista 9-1-7-5-5 capito, controllo del funzionamento radio
        CMAN Giusto, aspettare""",
    "pct-shunt-route-signals": """
        CMOV Comando Lugano, rispondere
        CMAN Capomanovra 9-1-7-5-5 capito, dal binario Bravo 3 al binario Alpha 4 via Delta 3
        CMOV Dal binario Bravo 3 ad Alpha 4 via Delta 3
        CMAN Giusto, terminato""",
    "pct-shunt-forward": """
        CMAN Loc 9-1-7-5-5, avanzare Delta 3
        MAC Loc 9-1-7-5-5, avanzare Delta 3
        CMAN Giusto
        MAC
        CMAN Loc 9-1-7-5-5 fermare
        MAC""",
    "pct-shunt-forward again": """
        CMAN Loc 9-1-7-5-5 avanzare Delta 3
        MAC Avanzare Delta 3
        CMAN Giusto
        MAC""",
    "pct-shunt-propel": """
        CMAN Loc 9-1-7-5-5, retrocedere Alpha 4 per accostare
        MAC Retrocedere per accostare, Alpha 4
        CMAN giusto
        MAC
        MAC
        CMAN Un vagone
        MAC un vagone
        CMAN
        CMAN mezzo
        MAC""",
    "pct-shunt-route": """
        CMOV Comando Lugano, rispondere
        CMAN Capomanovra 9-1-7-5-5 capito, da Bravo 3 al Delta 3
        CMOV Dal binario Bravo 3 a Delta 3 disposto
        CMAN Giusto, terminato""",
    "pct-shunt-spoken-link": """
        CMAN Macchinista 7-5-5 retrocedere
        MAC Loc 7-5-5 retrocedere
        CMAN Giusto
        MAC
        CMAN Vagone
        MAC Vagone
        CMAN
        CMAN Mezzo
        MAC""",
    "pct-shunt-route-full": """
        MAC Comando Lavorgo da macchinista 3-6-8-1-3 a Bodio, rispondere
        CMOV Macchinista 3-6-8-1-3 a Bodio da comando Lavorgo, capito, rispondere
        MAC Capito, alla stazione di Bodio dal binario 2-2 al binario 3, spinta non scortata, \
rispondere
        CMOV Capito, alla stazione di Bodio dal binario 2-2 al binario 3 disposto, rispondere
        MAC Giusto, terminato""",
    "pct-worksite-check": """
        CS Berri da Arnoldi – Controllo del funzionamento, rispondere
        GS Arnoldi da Berri, capito – Controllo del funzionamento, rispondere
        CS Arnoldi capito, terminato""",
    "pct-channel-change": """
        CS Sassi da Ciresa, rispondere
        GS Ciresa da Sassi, capito, rispondere
        CS Ciresa capito. Commutare sul canale Bravo-0-3, rispondere
        GS Sassi capito. Commutare sul canale Bravo-0-3, rispondere
        CS Ciresa, giusto, commutare, terminato
        CS Sassi da Ciresa – Controllo del funzionamento, rispondere
        GS Ciresa da Sassì capito – Controllo del funzionamento, rispondere
        CS Ciresa, giusto, terminato""",
    "pct-train-warning": """
        SENT Ernesti da Marti, un treno da Taverne sul binario 4-0-0, rispondere
        GS Ernesti, capito, un treno da Taverne sul binario 4-0-0, rispondere
        SENT Marti, giusto, terminato.""",
    "pct-track-clear": """
        CS Comando Bodio da capo della sicurezza Iseli a Lavorgo, rispondere
        CMOV Capo della sicurezza Iseli da comando Bodio, capito, rispondere
        CS Iseli, capito. A Lavorgo, binario 1 percorribile. Firmato capo della sicurezza Iseli. \
Rispondere
        CMOV Comando Bodio capito. A Lavorgo binario 1 percorribile. Firmato capo della sicurezza \
Iseli. Confermo capomovimento Marti. Rispondere
        CS Iseli, giusto, terminato.""",
}


@pytest.mark.parametrize("name", PRINTED)
def test_each_party_passes_with_the_printed_words(library, monkeypatch, name):
    monkeypatch.setattr(counterpart, "MISREADING_CHANCE", 0)
    scenario = library.get(name.split()[0])
    lines = [line.strip().partition(" ") for line in PRINTED[name].strip().splitlines()]
    assert [by for by, _, _ in lines] == [step.by for step in scenario.main_path()][: len(lines)]
    for role in scenario.roles:
        call = Call(scenario, role=role, values=scenario.example)
        for text in (text for by, _, text in lines if by == role):
            graded = call.type(text)[0]
            assert (text, graded.result.findings, graded.request) == (text, (), None)


def test_order_1_with_its_repeat_and_its_correction(library):
    scenario = library.get("pct-order-1")
    call = Call(scenario, values=scenario.example)
    call.type("Comando Lugano da macchinista treno 9-4-3-0 a Melide, capito, rispondere")
    call.type("Capito, sono pronto, rispondere")
    call.type("Non capito, ripetere, rispondere")
    call.type(READBACK.replace("4-2", "4-3"))
    call.type(READBACK)
    assert [e.text.lower() for e in call.events if isinstance(e, Transmission)] == [
        "macchinista treno 9-4-3-0 da comando lugano, rispondere",
        "capito, ho un ordine 1, rispondere",
        f"capito, {ORDER.lower()}, rispondere",
        f"capito, ripeto, {ORDER.lower()}, rispondere",
        f"sbagliato, ripeto, {ORDER.lower()}, rispondere",
        "giusto, terminato",
    ]
    graded = [e.result for e in call.events if isinstance(e, Graded)]
    assert [result.verdict for result in graded] == ["pass", "pass", "pass", "fail", "pass"]
    assert [(f.code, f.field) for f in graded[3].findings] == [("wrong_value", "signal")]
    assert (call.end.verdict, call.end.completed) == ("fail", True)


def test_the_signaller_repeats_and_corrects_order_1_as_printed(library):
    scenario = library.get("pct-order-1")
    script = Script(scenario, 1, scenario.example)
    correction = script.expected(scenario.steps["protocollo.correction"])
    assert judge(correction, f"sbagliato, ripeto, {ORDER}, rispondere").verdict == "pass"
    call = Call(scenario, role="CMOV", values=scenario.example)
    call.type("Macchinista treno 9-4-3-0 da Comando Lugano, rispondere")
    call.type("Capito, ho un ordine 1, rispondere")
    assert call.type("Capito, rispondere")[1].text == "Non capito, ripetere, rispondere"
    assert call.type(f"Capito, ripeto, {ORDER}, rispondere")[0].result.verdict == "pass"


@pytest.mark.parametrize(
    ("id", "step", "right", "wrong"),
    [
        (
            "pct-consequent",
            "live",
            "No, la condotta elettrica è sotto tensione.",
            "Sì, ora disinserisco la condotta elettrica",
        ),
        ("pct-positive", "brief.message", "Binario 3 è occupato", "Binario 1-5 non è libero"),
        ("pct-positive", "brief.message", "Binario 3 è occupato", "Binario 3 non è libero"),
        ("pct-positive", "brief.message-2", "Loc 1-8-2-1 aspettare", "Loc 1-7-3-1 non avanzare"),
        ("pct-positive", "brief.message-2", "Loc 1-8-2-1 aspettare", "Loc 1-8-2-1 non avanzare"),
        (
            "pct-positive",
            "brief.message-3",
            "La linea di contatto è inserita",
            "La linea di contatto non è disinserita",
        ),
        (
            "pct-positive",
            "brief.message-4",
            "Sgomberare subito il binario",
            "Non entrare sul binario",
        ),
    ],
)
def test_the_wordings_that_the_annex_calls_wrong_fail(library, id, step, right, wrong):
    scenario = library.get(id)
    expected = Script(scenario, 1, scenario.example).expected(scenario.steps[step])
    assert [judge(expected, text).verdict for text in (right, wrong)] == ["pass", "fail"]
