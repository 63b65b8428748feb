title: PCT R 300.3
# The rule that a finding cites: its own if it is listed, or else that of the procedure.
rules:
  protocollo: PCT R 300.3 §4.2.1
  quietanza: PCT R 300.3 §4.2.2
  informare: PCT R 300.3 §4.2.3
  number_not_digit_by_digit: PCT R 300.3 §8.3.1
  letter_not_spelled: PCT R 300.3 §8.3.1
  missing_opening: PCT R 300.3 §8.3.2
  missing_close: PCT R 300.3 §8.3.2
  wrong_close: PCT R 300.3 §8.3.2
  unclear: PCT R 300.3 §8.3.2
