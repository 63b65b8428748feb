# What a trainee reads about a readback. `{expected}` and `{heard}` are the words in question, and
# `{say}` is the right way to say them. A code with a dot is one case of the code before the dot.
findings:
  wrong_value:
    severity: critical
    message: {it: "Hai detto «{heard}» invece di «{expected}».", en: "You said “{heard}” instead of “{expected}”."}
    advice: &say {it: "Di' «{say}».", en: "Say “{say}”."}
  wrong_value.role:
    message:
      it: "Un dato ha cambiato ruolo: hai detto «{heard}» invece di «{expected}»."
      en: "A value is in the wrong role: you said “{heard}” instead of “{expected}”."
  wrong_meaning:
    severity: critical
    message:
      it: "Hai detto «{heard}» invece di «{expected}»: il senso cambia."
      en: "You said “{heard}” instead of “{expected}”, which changes the meaning."
    advice: *say
  wrong_meaning.word:
    message: {it: "Hai detto «{heard}» invece di «{expected}».", en: "You said “{heard}” instead of “{expected}”."}
    advice: {it: "Usa le parole del messaggio: «{say}».", en: "Use the words of the message: “{say}”."}
  wrong_meaning.role:
    message:
      it: "Hai detto «{heard}» invece di «{expected}»: il senso cambia."
      en: "You said “{heard}” instead of “{expected}”, which changes the meaning."
  wrong_meaning.lost:
    message:
      it: "Manca la negazione in «{expected}»: hai detto il contrario."
      en: "The negation in “{expected}” is missing: you said the opposite."
  wrong_meaning.added:
    message:
      it: "Hai aggiunto una negazione, «{heard}»: hai detto il contrario."
      en: "You added a negation, “{heard}”: you said the opposite."
    advice: &whole {it: "Ripeti solo ciò che è stato trasmesso: «{say}».", en: "Repeat only what was sent: “{say}”."}
  missing_content:
    severity: critical
    message: {it: "Manca «{expected}».", en: "“{expected}” is missing."}
    advice: {it: "Di' anche «{say}».", en: "Say “{say}” too."}
  missing_content.order:
    message:
      it: "«{expected}» non è al suo posto: il testo va ripetuto parola per parola."
      en: "“{expected}” is out of place: the text must be repeated word for word."
    advice: {it: "Segui l'ordine del messaggio: «{say}».", en: "Keep the order of the message: “{say}”."}
  extra_content:
    severity: critical
    message: {it: "Hai aggiunto «{heard}», che non è nel messaggio.", en: "You added “{heard}”, which is not in the message."}
    advice: *whole
  number_not_digit_by_digit:
    severity: form
    message:
      it: "Hai detto «{heard}» come numero intero: i numeri si dicono cifra per cifra."
      en: "You gave “{heard}” as a whole number: numbers go digit by digit."
    advice: *say
  number_not_digit_by_digit.typed:
    message:
      it: "«{heard}» scritto così è un numero intero: i numeri si dicono cifra per cifra."
      en: "“{heard}” typed like this is a whole number: numbers go digit by digit."
    advice: {it: "Scrivi «{say}».", en: "Type “{say}”."}
  letter_not_spelled:
    severity: form
    message:
      it: "Hai detto «{heard}»: le lettere si dicono con le parole della tabella di compitazione."
      en: "You said “{heard}”: letters are given with the words of the spelling alphabet."
    advice: *say
  missing_opening:
    severity: form
    message: {it: "Manca «{expected}», che apre la tua sequenza.", en: "“{expected}”, which opens your turn, is missing."}
    advice: *say
  missing_opening.other:
    message: {it: "Hai aperto con «{heard}» invece di «{expected}».", en: "You opened with “{heard}” instead of “{expected}”."}
  missing_opening.added:
    message: {it: "«{heard}» non è l'apertura prevista qui.", en: "“{heard}” is not the opening for this turn."}
    advice: &omit {it: "Non dire «{heard}».", en: "Leave out “{heard}”."}
  missing_close:
    severity: form
    message:
      it: "Manca «{expected}» alla fine: l'interlocutore non sa che hai finito."
      en: "“{expected}” is missing at the end: the other party cannot tell that you have finished."
    advice: &close {it: "Chiudi con «{say}».", en: "Close with “{say}”."}
  wrong_close:
    severity: form
    message: {it: "Hai chiuso con «{heard}» invece di «{expected}».", en: "You closed with “{heard}” instead of “{expected}”."}
    advice: *close
  wrong_close.added:
    message: {it: "«{heard}» non è la chiusura prevista qui.", en: "“{heard}” is not the close for this turn."}
    advice: *omit
  corrected:
    severity: hint
    message: {it: "Ti sei corretto con «{heard}»: va bene.", en: "You put a slip right with “{heard}”, which is fine."}
    advice: {it: "", en: ""}
  unclear:
    severity: hint
    message: {it: "Non si è capito bene «{expected}».", en: "“{expected}” did not come through clearly."}
    advice:
      it: "Non è un tuo errore. Ripeti con calma."
      en: "This is not held against you. Say it again, without hurrying."
  unclear.added:
    message: {it: "Non è chiaro se hai aggiunto «{heard}».", en: "It is not clear whether you added “{heard}”."}
  unclear.much:
    message: {it: "La trasmissione non si è capita bene in più punti.", en: "Several parts of the transmission did not come through clearly."}
  unclear.nothing:
    message: {it: "Non si è capita nessuna parola.", en: "No word could be made out."}

# Why the sound did not settle it.
problems:
  silent: {it: "La registrazione è muta: controlla il microfono.", en: "The recording is silent: check the microphone."}
  too_quiet: {it: "Il volume è troppo basso: avvicinati al microfono.", en: "The sound is too quiet: move closer to the microphone."}
  clipped: {it: "Il suono è distorto: allontanati un po' dal microfono.", en: "The sound is clipped: move a little away from the microphone."}
  noisy: {it: "C'è molto rumore di fondo.", en: "There is a lot of background noise."}
  cut_off: {it: "La registrazione è troncata.", en: "The recording is cut off."}
