# The GSM-R emergency call. The RCT says when it is sent, and leaves its words to the Fascicolo Linea,
# which was not available. These follow Regulation (EU) 2019/773, Appendix C1, where the mayday
# may be left out on a radio that has an emergency call of its own.

reconstructions:
  emergency:
    it: Il RCT dice quando inviare la chiamata di emergenza, ma non con quali parole. Sono ricostruite dal regolamento (UE) 2019/773, appendice C1.
    en: The RCT says when to send the emergency call, but not in what words. They are reconstructed from Regulation (EU) 2019/773, Appendix C1.

scenarios:
  rct-emergency-call:
    title: {it: Chiamata di emergenza dalla cabina, en: Emergency call from the cab}
    topic: emergency
    from_memory: yes
    rules: [RCT art. 9.34, RCT art. 21.2, RCT art. 21.5, Reg. (UE) 2019/773 app. C1]
    briefing:
      it: Fra {here} e {ahead} il treno {train} si è arrestato davanti a un ostacolo sul binario. Chi per primo vede il pericolo dà l'allarme. L'agente di condotta ha premuto il tasto della chiamata di emergenza GSM-R e parla subito.
      en: Between {here} and {ahead} train {train} has stopped short of an obstacle on the track. Whoever first sees the danger raises the alarm. The driver has pressed the GSM-R emergency call button, and speaks at once.
    caller: AdC
    called: DCO
    role: AdC
    names: &on-the-line
      AdC: {at: "al km {km}"}
    reconstruction: emergency
    values:
      danger: {one_of: [albero, frana, automobile], label: {it: Che cosa c'è sul binario, en: What is on the track}}
    steps:
      - id: call
        by: AdC
        say: "[{emergency},] parla {caller.name} {caller.at}, {danger} sul binario fra {here} e {ahead}, (arrestate la circolazione|fermate [tutti] i treni), {over}"
        message: "{danger} sul binario fra {here} e {ahead}, arrestate la circolazione"
        emergency: yes
        opens: yes
        rule: Reg. (UE) 2019/773 app. C1
        cue: {it: "Di' chi sei e dove sei, qual è il pericolo e che cosa va fatto.", en: "Say who and where you are, what the danger is and what must be done."}
      - use: receipt
        text: treno {train} al km {km}, {danger} sul binario fra {here} e {ahead}
        close: "{over}"
      - use: recorded
        text: AdC treno {train}, circolazione sospesa, mantenete il treno fermo
        from: "{called}"
        to: "{caller}"

  rct-emergency-stop:
    title: {it: Chiamata di emergenza ricevuta, en: Emergency call received}
    topic: emergency
    rules: [RCT art. 21.4, RCT art. 9.34, Reg. (UE) 2019/773 app. C1]
    briefing:
      it: Il treno {train} corre fra {here} e {ahead}. Il DCO viene a sapere di un pericolo sulla tratta e invia la chiamata di emergenza GSM-R. Prima si ferma, poi si parla.
      en: Train {train} is running between {here} and {ahead}. The DCO learns of a danger in the section and sends the GSM-R emergency call. Stop first, and talk afterwards.
    caller: DCO
    called: AdC
    names: *on-the-line
    reconstruction: emergency
    steps:
      - id: call
        by: DCO
        say: &stop-all "[{emergency},] parla {caller.name}, tutti i treni fra {here} e {ahead}, arrestatevi immediatamente"
        message: tutti i treni fra {here} e {ahead}, arrestatevi immediatamente
        emergency: yes
        opens: yes
        rule: &european Reg. (UE) 2019/773 app. C1
        cue: {it: "Lancia la chiamata d'emergenza: chi sei e che cosa va fatto.", en: "Make the emergency call: who you are and what must be done."}
      - {id: stop, by: AdC, do: stop, seconds: 5, rule: RCT art. 21.4}
      - id: again
        by: DCO
        say: *stop-all
        emergency: yes
        rule: *european
        cue: {it: La chiamata d'emergenza va ripetuta., en: An emergency call is repeated.}
      - use: order
        text: AdC treno {train}, mantenete il treno fermo
