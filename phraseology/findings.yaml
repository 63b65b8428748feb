# What a trainee reads about a readback. `{expected}` and `{heard}` are the words in question, and
# `{say}` is the right way to say them. A code with a dot is one case of the code before the dot.
findings:
  wrong_value:
    title: {it: "Dato errato", en: "Wrong value"}
    severity: critical
    message: {it: "Hai detto «{heard}» invece di «{expected}».", en: "You said “{heard}” instead of “{expected}”."}
    advice: &say {it: "Di' «{say}».", en: "Say “{say}”."}
  wrong_value.role:
    message:
      it: "Un dato è al posto sbagliato: hai detto «{heard}» invece di «{expected}»."
      en: "A value is in the wrong place: you said “{heard}” instead of “{expected}”."
  wrong_meaning:
    title: {it: "Senso alterato", en: "Meaning changed"}
    severity: critical
    message:
      it: "Hai detto «{heard}» invece di «{expected}»: il senso cambia."
      en: "You said “{heard}” instead of “{expected}”, which changes the meaning."
    advice: *say
  wrong_meaning.contrary: {}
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
  wrong_meaning.negation:
    message:
      it: "Hai detto «{heard}»: nel messaggio questa negazione non c'è."
      en: "You said “{heard}”: the message has no such negation."
  wrong_meaning.negative:
    message:
      it: "Hai detto «{heard}» invece di «{expected}»: alla radio un «non» si perde facilmente."
      en: "You said “{heard}” instead of “{expected}”: on the radio a “non” is easily lost."
  wrong_meaning.done:
    message:
      it: "Hai detto «{heard}», come se fosse già così. Il messaggio dice «{expected}»."
      en: "You said “{heard}”, as if it were so already. The message has “{expected}”."
  wrong_meaning.pending:
    message:
      it: "Hai detto «{heard}», come se non fosse ancora così. Il messaggio dice «{expected}»."
      en: "You said “{heard}”, as if it were not so yet. The message has “{expected}”."
  wrong_meaning.pronoun:
    message:
      it: "Hai detto «{heard}» invece di «{expected}»: il pronome cambia chi fa che cosa."
      en: "You said “{heard}” instead of “{expected}”: the pronoun changes who does what."
  wrong_meaning.question:
    message:
      it: "Hai detto «{heard}» come una domanda. Se hai un dubbio, chiedi di ripetere."
      en: "You put “{heard}” as a question. If in doubt, ask for a repeat."
  missing_content:
    title: {it: "Parte omessa", en: "Something left out"}
    severity: critical
    message: {it: "Manca «{expected}».", en: "“{expected}” is missing."}
    advice: {it: "Di' anche «{say}».", en: "Say “{say}” too."}
  missing_content.most:
    message:
      it: "Quello che hai detto non corrisponde alla trasmissione richiesta."
      en: "What you said does not match the transmission that was due."
    advice: *say
  missing_content.mayday:
    message: {it: "«Mayday» va detto tre volte.", en: "“Mayday” is said three times."}
    advice: *say
  missing_content.order:
    message:
      it: "«{expected}» non è al suo posto: il testo va ripetuto parola per parola."
      en: "“{expected}” is out of place: the text must be repeated word for word."
    advice: {it: "Segui l'ordine del messaggio: «{say}».", en: "Keep the order of the message: “{say}”."}
  extra_content:
    title: {it: "Parte aggiunta", en: "Something added"}
    severity: critical
    message: {it: "Hai aggiunto «{heard}», che qui non va detto.", en: "You added “{heard}”, which does not belong here."}
    advice: *say
  extra_content.hedge:
    message:
      it: "Hai detto «{heard}»: così il messaggio non è più certo."
      en: "You said “{heard}”, so the message is no longer certain."
  extra_content.contrary:
    message:
      it: "Hai aggiunto «{heard}», che contraddice il messaggio."
      en: "You added “{heard}”, which contradicts the message."
  extra_content.untrue:
    message:
      it: "Hai aggiunto «{heard}», che non corrisponde alla situazione."
      en: "You added “{heard}”, which does not fit the situation."
  number_not_digit_by_digit:
    title: {it: "Numero non detto cifra per cifra", en: "Number not digit by digit"}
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
    title: {it: "Lettera non compitata", en: "Letter not in the spelling alphabet"}
    severity: form
    message:
      it: "Hai detto «{heard}»: le lettere si dicono con le parole della tabella di compitazione."
      en: "You said “{heard}”: letters are given with the words of the spelling alphabet."
    advice: *say
  missing_opening:
    title: {it: "Manca l'apertura", en: "No opening word"}
    severity: form
    message: {it: "Manca «{expected}», che apre la tua sequenza.", en: "“{expected}”, which opens your turn, is missing."}
    advice: *say
  missing_opening.other:
    message: {it: "Hai aperto con «{heard}» invece di «{expected}».", en: "You opened with “{heard}” instead of “{expected}”."}
  missing_opening.added:
    message: {it: "«{heard}» non è l'apertura prevista qui.", en: "“{heard}” is not the opening for this turn."}
    advice: &omit {it: "Non dire «{heard}».", en: "Leave out “{heard}”."}
  missing_close:
    title: {it: "Manca la chiusura", en: "No closing word"}
    severity: form
    message:
      it: "Manca «{expected}» alla fine: l'interlocutore non sa che hai finito."
      en: "“{expected}” is missing at the end: the other party cannot tell that you have finished."
    advice: &close {it: "Chiudi con «{say}».", en: "Close with “{say}”."}
  wrong_close:
    title: {it: "Chiusura errata", en: "Wrong closing word"}
    severity: form
    message: {it: "Hai chiuso con «{heard}» invece di «{expected}».", en: "You closed with “{heard}” instead of “{expected}”."}
    advice: *close
  wrong_close.added:
    message: {it: "«{heard}» non è la chiusura prevista qui.", en: "“{heard}” is not the close for this turn."}
    advice: *omit
  corrected:
    title: {it: "Errore corretto subito", en: "Slip put right"}
    severity: hint
    message: {it: "Ti sei corretto con «{heard}»: va bene.", en: "You put a slip right with “{heard}”, which is fine."}
    advice: {it: "", en: ""}
  unclear:
    title: {it: "In dubbio", en: "In doubt"}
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
  not_understood:
    title: {it: "Formulazione non capita", en: "Wording not understood"}
    severity: hint
    message:
      it: "Il programma non ha capito «{heard}». Non conta come errore."
      en: "The trainer did not understand “{heard}”. This does not count as a fault."
    advice:
      it: "Ripeti con le parole consuete: «{say}»."
      en: "Say it again in the standard wording: “{say}”."

  # What only a dialogue shows. Here `{say}` is the whole model answer.
  no_answer:
    title: {it: "Nessuna risposta", en: "No answer"}
    severity: critical
    message:
      it: "Toccava a te, e non hai detto nulla."
      en: "It was your turn, and you said nothing."
    advice: *say
  missing_identification:
    title: {it: "Identificazione incompleta", en: "Identification incomplete"}
    severity: critical
    message:
      it: "Nell'identificazione manca «{expected}»."
      en: "The identification lacks “{expected}”."
    advice: *say
  answered_other_call:
    title: {it: "Risposta a una chiamata altrui", en: "Answered another's call"}
    severity: critical
    message:
      it: "Hai risposto a una chiamata destinata a un altro treno."
      en: "You answered a call that was for another train."
    advice:
      it: "Ascolta il numero per intero, e resta in silenzio se non è il tuo."
      en: "Listen to the whole number, and stay silent unless it is yours."
  wrong_readback_confirmed:
    title: {it: "Ripetizione errata confermata", en: "Wrong readback confirmed"}
    severity: critical
    message:
      it: "Hai confermato una ripetizione sbagliata: diceva «{heard}» invece di «{expected}»."
      en: "You confirmed a wrong readback: it had “{heard}” for “{expected}”."
    advice:
      it: "Verifica ogni dato e correggi: «{say}»."
      en: "Check every value, and correct it: “{say}”."
  needless_reply:
    title: {it: "Canale non lasciato libero", en: "Channel not left free"}
    severity: critical
    message:
      it: "Hai detto «{heard}» quando il canale deve restare libero."
      en: "You said “{heard}” where the channel must stay free."
    advice:
      it: "Qui resta in silenzio."
      en: "Stay silent here."
  reply_to_stop:
    title: {it: "Risposta invece dell'arresto", en: "Spoke instead of stopping"}
    severity: critical
    message:
      it: "Hai detto «{heard}» invece di fermare."
      en: "You said “{heard}” instead of stopping."
    advice:
      it: "Ferma subito, senza ripetere. Alla tastiera basta una riga vuota."
      en: "Stop at once, without a readback. When typing, enter an empty line."
  late_stop:
    title: {it: "Arresto tardivo", en: "Stopped too late"}
    severity: critical
    message:
      it: "Non hai fermato entro {expected}."
      en: "You did not stop within {expected}."
    advice:
      it: "Ferma subito all'ordine, e quando tace la sorveglianza del collegamento."
      en: "Stop at once when told to, or when link monitoring falls silent."
  moved_without_signal:
    title: {it: "Partenza prematura", en: "Set off too early"}
    severity: critical
    message:
      it: "Hai messo in moto il veicolo troppo presto."
      en: "You set off too early."
    advice:
      it: "Parti solo a ripetizione confermata; in spinta, solo quando senti la sorveglianza del collegamento."
      en: "Move only once your readback is confirmed; when propelling, once link monitoring is on."

# Why the sound did not settle it.
problems:
  silent: {it: "La registrazione è muta: controlla il microfono.", en: "The recording is silent: check the microphone."}
  too_quiet: {it: "Il volume è troppo basso: avvicinati al microfono.", en: "The sound is too quiet: move closer to the microphone."}
  clipped: {it: "Il suono è distorto: allontanati un po' dal microfono.", en: "The sound is clipped: move a little away from the microphone."}
  noisy: {it: "C'è molto rumore di fondo.", en: "There is a lot of background noise."}
  cut_off: {it: "La registrazione è troncata.", en: "The recording is cut off."}
  other_voice: {it: "Si sente un'altra voce, oppure la tua si è abbassata molto: parla vicino al microfono.", en: "Another voice can be heard, or yours dropped a long way: speak close to the microphone."}
  echo: {it: "C'è un'eco: usa le cuffie o abbassa l'altoparlante.", en: "There is an echo: use a headset, or turn the loudspeaker down."}
  dropout: {it: "Il suono si interrompe a tratti: controlla il cavo o la connessione.", en: "The sound drops out in places: check the cable or the connection."}
  late_start: {it: "La registrazione comincia a frase già iniziata: premi il tasto, poi parla.", en: "The recording starts after the speech does: press the key, then speak."}
  stutter: {it: "Un suono si è ripetuto: un'esitazione, oppure il computer o la connessione che si inceppa.", en: "A sound came twice: from a stammer, or from a computer or connection that stalled."}
