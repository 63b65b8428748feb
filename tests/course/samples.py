"""A school's own teaching file, with one entry in each section."""

SCHOOL = """\
rulebook: pct

lessons:
  depot-first-week:
    title: {it: "Città e deposito", en: The first week}
    after: pct-first-call
    for: [driver]
    rule: Check the radio before you leave the depot.
    reason: A dead radio is found too late on the line.
    articles: [Depot rule 4]
    guided: [pct-radio-check]
    more: [pct-selective-call]

terms:
  OFF: {it: Officina, en: The workshop}

articles:
  Depot rule 4: Check the radio at the start of each shift.

reference:
  channels:
    title: Our channels
    rows: {B21: Depot}

glosses:
  entrare in officina sul binario ...: {en: enter the workshop on track ...}
"""
