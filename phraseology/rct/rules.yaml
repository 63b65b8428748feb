title: RCT Merano-Malles
# The rule that a finding cites: its own if it is listed, or else that of the procedure.
# Art. 6.2 leaves the manner of the exchange to Allegato 4, which is not available, so the
# European rule is cited for it.
rules:
  protocollo: RCT art. 6.2; Reg. (UE) 2019/773 app. C
  quietanza: RCT art. 6.2; Reg. (UE) 2019/773 app. C
  informare: RCT art. 6.1
  number_not_digit_by_digit: Reg. (UE) 2019/773 app. C1
  letter_not_spelled: Reg. (UE) 2019/773 app. C1
  missing_opening: Reg. (UE) 2019/773 app. C1
  missing_close: Reg. (UE) 2019/773 app. C1
  wrong_close: Reg. (UE) 2019/773 app. C1
  unclear: Reg. (UE) 2019/773 app. C1
  no_answer: Reg. (UE) 2019/773 app. C1
  missing_identification: Reg. (UE) 2019/773 app. C1
  answered_other_call: Reg. (UE) 2019/773 app. C1
  wrong_readback_confirmed: Reg. (UE) 2019/773 app. C1
  needless_reply: Reg. (UE) 2019/773 app. C1
  reply_to_stop: Reg. (UE) 2019/773 app. C1
  late_stop: Reg. (UE) 2019/773 app. C1
  moved_without_signal: Reg. (UE) 2019/773 app. C1
