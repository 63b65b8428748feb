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
  no_answer: PCT R 300.3 §8.3.1
  missing_identification: PCT R 300.3 §8.2.5
  answered_other_call: PCT R 300.3 §8.2.4
  wrong_readback_confirmed: PCT R 300.3 §8.3.2
  needless_reply: PCT R 300.3 §9.4.4
  reply_to_stop: PCT R 300.3 §9.4.4
  late_stop: PCT R 300.3 §9.4.4
  moved_without_signal: PCT R 300.3 §9.4.5
