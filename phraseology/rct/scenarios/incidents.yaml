# Reversing, incidents and rescue: the long exchanges.

scenarios:
  rct-reversing:
    title: {it: Retrocessione dalla cabina di testa, en: Reversing from the leading cab}
    topic: reversing
    from_memory: yes
    rules: [RCT art. 21.17, RCT art. 21.21]
    briefing:
      it: Il treno {train} è fermo fra {here} e {ahead} davanti a un ostacolo e deve tornare indietro. Ha una cabina anche in coda; il blocco non si può invertire. Solo a ricovero avvenuto, da {here}, comunica che la tratta è libera.
      en: Train {train} has stopped at an obstacle between {here} and {ahead} and must go back. It has a cab at the rear too; the block cannot be reversed. Only once it is inside {here} does it report the section clear, from there.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, autorizzate retrocessione treno {train} con cabina di guida in testa senso
          retrocessione
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, retrocessione con cabina di guida in testa al convoglio verso la LdS
          di {here}
        from: "{called}"
        to: "{caller}"
      - use: pronto
        names: {AdC: {at: "a {here}"}}
        note: &entered
          it: Il treno si è arrestato prima di {here}, si è annunciato ed è entrato. Ora chiama dalla stazione.
          en: The train has stopped short of {here}, called in and entered. It now calls from the station.
      - use: recorded
        text: treno {train} rispetto alla retrocessione tratta fra {here} e {ahead} liberata
        cue: {it: Il treno è ricoverato. Comunica che la tratta è libera., en: The train is in the station. Report the section clear.}

  rct-reversing-manned:
    title: {it: Retrocessione con veicolo presenziato, en: Reversing with a manned vehicle leading}
    topic: reversing
    from_memory: yes
    rules: [RCT art. 21.18, RCT art. 21.21]
    briefing:
      it: Il treno {train} è fermo fra {here} e {ahead} e deve tornare indietro. In coda non ha una cabina, ma un agente in contatto continuo. Solo a ricovero avvenuto, da {here}, comunica che la tratta è libera.
      en: Train {train} is standing between {here} and {ahead} and must go back. It has no cab at the rear, but an agent there in constant contact. Only once it is inside {here} does it report the section clear, from there.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, autorizzate retrocessione treno {train} con veicolo in testa presenziato
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, retrocessione con veicolo in testa al convoglio presenziato nella
          direzione verso la LdS di {here}
        from: "{called}"
        to: "{caller}"
      - use: pronto
        names: {AdC: {at: "a {here}"}}
        note: *entered
      - use: recorded
        text: treno {train} rispetto alla retrocessione tratta fra {here} e {ahead} liberata
        cue: {it: Il treno è ricoverato. Comunica che la tratta è libera., en: The train is in the station. Report the section clear.}

  rct-reversing-entry:
    title: {it: Annunciarsi prima del rientro, en: Calling in before re-entering the station}
    topic: reversing
    from_memory: yes
    rules: [RCT art. 21.21]
    briefing:
      it: Il treno {train} sta retrocedendo e si è arrestato al segnale di protezione di {here}. Prima di entrare l'agente di condotta si annuncia a voce. La tratta non è ancora libera.
      en: Train {train} is reversing and has stopped at the home signal of {here}. Before entering, the driver calls in by voice. The section is not clear yet.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al segnale di protezione di {here}"}
    reconstruction: wording
    steps:
      - use: pronto
      - use: verbal
        text: treno {train} in retrocessione fermo al segnale di protezione di {here}

  rct-reversing-isolated:
    title: {it: Retrocessione nello stato di isolato, en: Reversing with the on-board unit isolated}
    topic: reversing
    from_memory: yes
    rules: [RCT art. 21.17, RCT art. 21.20]
    briefing:
      it: Il treno {train} deve retrocedere verso {here}, ma a bordo non si riesce a selezionare il modo SR.
      en: Train {train} must reverse towards {here}, but SR mode cannot be selected on board.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    reconstruction: wording
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, autorizzate retrocessione treno {train} con cabina di guida in testa senso
          retrocessione
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, retrocessione con cabina di guida in testa al convoglio verso la LdS
          di {here}
        from: "{called}"
        to: "{caller}"
        close: "{over}"
      - use: verbal
        text: treno {train}, impossibile selezionare il modo Staff Responsible
        close: "{over}"
      - use: recorded
        text: AdC treno {train}, da km {km} a {here} viaggiate nello stato di isolato
        from: "{called}"
        to: "{caller}"

  rct-reversing-authority:
    title: {it: Retrocessione con blocco invertito, en: Reversing with the block reversed}
    topic: reversing
    from_memory: yes
    rules: [RCT art. 21.24]
    briefing:
      it: Il treno {train}, partito da {here}, è fermo in linea e deve tornare indietro. Il blocco si può invertire, e il sistema darà l'autorizzazione al movimento.
      en: Train {train} has left {here}, is standing on the line and must go back. The block can be reversed, and the system will give a movement authority.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, autorizzate retrocessione treno {train} con cabina di guida in testa senso
          retrocessione
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, retrocessione con cabina di guida in testa al convoglio verso la LdS
          di {here} rispettando la MA ricevuta dal sistema
        from: "{called}"
        to: "{caller}"

  rct-incident-report:
    title: {it: Segnalare un'anormalità, en: Reporting an incident}
    topic: incidents
    rules: [RCT art. 21.5]
    briefing:
      it: Il treno {train} ha urtato un ostacolo e si è arrestato. Nessun viaggiatore è ferito, il carrello è danneggiato, nessun altro treno è interessato, e l'autorizzazione al movimento è presente.
      en: Train {train} has hit an obstacle and stopped. No passenger is hurt, the bogie is damaged, no other train is affected, and it holds a movement authority.
    caller: AdC
    called: DCO
    role: AdC
    reconstruction: wording
    values:
      obstacle: {one_of: [masso, tronco, cervo], label: {it: Ostacolo, en: Obstacle}}
    steps:
      - {id: answer, by: DCO, say: "pronto, [{called.name},] [{over}]", opens: yes, cue: {it: Rispondi alla chiamata., en: Answer the call.}}
      - id: report
        by: AdC
        say: >-
          parla AdC treno {train}, fermo al km {km}, urtato un {obstacle}, nessun viaggiatore ferito,
          carrello danneggiato, nessun altro treno interessato, autorizzazione al movimento presente, {over}
        procedure: informare
        rule: RCT art. 21.5
        items:
          - label: {it: a) Ruolo e numero del treno, en: a) Role and train number}
            say: AdC treno {train}
          - label: {it: b) Punto di arresto, en: b) Where the train stopped}
            say: km {km}
          - label: {it: c) I fatti, en: c) What happened}
            say: urtato {obstacle}
          - label: {it: c) Viaggiatori coinvolti, en: c) Passengers involved}
            say: >-
              (nessun (viaggiatore|passeggero) (ferito|coinvolto)|(nessun|nessuno) ferito|
              (senza|non|no|niente) feriti|non (viaggiatori|passeggeri) (feriti|coinvolti)|
              nessuno fatto male|stanno bene|illesi|incolumi)
          - label: {it: c) Danni, en: c) Damage}
            say: carrello (danneggiato|danni|danno|rotto)
          - label: {it: d) Altri treni interessati, en: d) Other trains affected}
            say: (nessun [altro] treno|(non|niente|senza) [altri] treni|altri treni non (interessati|coinvolti))
          - label: {it: e) Autorizzazione al movimento, en: e) Movement authority}
            say: MA (presente|ho|possesso|abbiamo|valida|sì)
        cue:
          it: "Con parole tue: chi sei, dove sei fermo, fatti, feriti e danni, altri treni, autorizzazione al movimento."
          en: "In your own words: who you are, where you stopped, facts, injuries and damage, other trains, movement authority."
      - use: receipt
        text: treno {train} fermo al km {km}, urtato un {obstacle}, nessun ferito

  rct-train-divided:
    title: {it: Spezzamento del treno, en: A divided train}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 21.25, RCT art. 21.5]
    briefing:
      it: Fra {here} e {ahead} il treno {train} si è spezzato. Le due parti sono ferme sulla tratta, la prima al km {km}. L'agente di condotta lo comunica al DCO, e provvede a immobilizzare e proteggere i veicoli.
      en: Between {here} and {ahead} train {train} has divided. Both parts have stopped in the section, the front one at km {km}. The driver reports it to the DCO, and sees that the vehicles are secured and protected.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    reconstruction: wording
    steps:
      - use: pronto
      - use: verbal
        text: treno {train} spezzato, prima parte ferma al km {km}, seconda parte ferma sulla tratta

  rct-tail-signal:
    title: {it: Avaria dei segnali di coda, en: Tail signals failed}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 21.50]
    briefing:
      it: Il treno {train} è stato fermato a {here} con i segnali di coda spenti. L'agente di condotta lo trova completo, poi regolarizza la coda.
      en: Train {train} has been stopped at {here} with its tail signals out. The driver finds it complete, then puts the tail right.
    caller: AdC
    called: DCO
    role: AdC
    steps:
      - use: report
        text: DCO Merano, treno {train} giunto a {here}
      - use: pronto
      - use: recorded
        text: DCO Merano, treno {train} pronto a proseguire
        cue: {it: La coda è regolarizzata. Comunicalo., en: The tail is in order again. Report it.}

  rct-derailment-detector:
    title: {it: Rilevatore di deragliamento, en: Derailment detector}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 21.51, RCT art. 21.52]
    briefing:
      it: "Fra {here} e {ahead} il treno {train} si è arrestato: forse è intervenuto il rilevatore di deragliamento. Le verifiche poi non trovano nulla."
      en: "Train {train} has stopped between {here} and {ahead}: the derailment detector may have tripped. The checks then find nothing."
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: report
        text: >-
          causa eventuale attivazione rilevatore avvenuto deragliamento, possibilità treno {train}
          deragliato in prossimità km {km} fra {here} e {ahead}, estensione binario interessato
          metri {metres}
      - use: pronto
      - use: recorded
        text: a seguito verifiche treno {train} non è deragliato
        cue: {it: Le verifiche sono finite. Comunica l'esito., en: The checks are done. Report the outcome.}

  rct-derailment-station:
    title: {it: Rilevatore di deragliamento in stazione, en: Derailment detector in a station}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 21.51]
    briefing:
      it: "Il treno {train} si è arrestato dentro {here}: forse è intervenuto il rilevatore di deragliamento."
      en: "Train {train} has stopped inside {here}: the derailment detector may have tripped."
    caller: AdC
    called: DCO
    role: AdC
    steps:
      - use: report
        text: >-
          causa eventuale attivazione rilevatore avvenuto deragliamento, possibilità treno {train}
          deragliato nella LdS di {here}, estensione binario interessato metri {metres}

  rct-rescue-request:
    title: {it: Richiesta di soccorso, en: Asking for rescue}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 22.3, RCT art. 22.5, RCT art. 22.7]
    briefing:
      it: Il treno {train} è fermo in linea per un guasto. Al preavviso verbale segue la richiesta registrata; poi il treno non deve più muoversi.
      en: Train {train} has failed on the line. A verbal warning is followed by the recorded request; after that the train must not move.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    reconstruction: wording
    values:
      mass: {range: 70-260, label: {it: Massa (t), en: Mass (t)}}
      failure: {one_of: [al freno, ai motori, al compressore], label: {it: Guasto, en: Failure}}
    steps:
      - use: pronto
      - use: verbal
        text: treno {train} fermo per guasto, preavviso di soccorso
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, treno {train}, tonnellate {mass}, fermo per guasto {failure}, prossimità km
          {km}, occorre soccorso
        close: "{over}"
      - use: recorded
        text: AdC treno {train}, mantenete il treno fermo
        from: "{called}"
        to: "{caller}"

  rct-rescue-derailed:
    title: {it: Richiesta di soccorso per svio, en: Asking for rescue after a derailment}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 22.5]
    briefing:
      it: Il treno {train} è sviato nella stazione di {here}. Serve più di una locomotiva.
      en: Train {train} has derailed in the station of {here}. More than a locomotive is needed.
    caller: AdC
    called: DCO
    role: AdC
    values:
      mass: {range: 70-260, label: {it: Massa (t), en: Mass (t)}}
      help: {kind: word, one_of: [carro attrezzi, mezzi per il trasbordo, medici], label: {it: Occorrono anche, en: Also needed}}
    steps:
      - use: report
        text: >-
          DCO Merano, treno {train}, tonnellate {mass}, fermo per svio nella stazione di {here},
          occorre soccorso, {help}

  rct-rescue-rear:
    title: {it: Soccorso in coda, en: Rescue from the rear}
    topic: incidents
    rules: [RCT art. 22.11]
    briefing:
      it: Il treno {train}, a {here}, va a soccorrere un treno fermo sull'unica sezione di blocco, raggiungendolo in coda.
      en: Train {train}, at {here}, is to rescue a train standing in the only block section, reaching it from the rear.
    caller: DCO
    called: AdC
    values:
      other_train: {label: {it: Treno da soccorrere, en: The failed train}}
      train: {range: 7055-7100}
    steps:
      - use: order
        text: >-
          AdC treno {train}, sarete istradati sul binario di linea per soccorrere treno
          {other_train} fermo in prossimità km {km} fra {here} e {ahead}, arrestatevi al segnale
          d'orientamento posto a protezione del treno fermo da dove avanzerete con le necessarie
          cautele per accostarvi allo stesso per le operazioni di aggancio, dopo l'aggancio la
          ripresa della corsa verso {ahead} potrà avvenire a seguito autorizzazione del DCO

  rct-rescue-rear-sections:
    title: {it: Soccorso in coda su più sezioni, en: Rescue from the rear over several sections}
    topic: incidents
    rules: [RCT art. 22.12]
    briefing:
      it: Il treno {train}, a {here}, va a soccorrere un treno fermo oltre la prima sezione di blocco. La seconda prescrizione arriva al segnale di fine sezione.
      en: Train {train}, at {here}, is to rescue a train standing beyond the first block section. The second order comes at the end-of-section signal.
    caller: DCO
    called: AdC
    values:
      other_train: {label: {it: Treno da soccorrere, en: The failed train}}
      train: {range: 7055-7100}
      marker: {range: 101-148, label: {it: Segnale, en: Signal}}
    steps:
      - use: call-train
      - use: recorded
        text: >-
          AdC treno {train}, sarete istradati sul binario di linea per soccorrere treno
          {other_train} fermo in prossimità km {km} fra {here} e {ahead}, avanzate fino al segnale
          Location Marker di fine sezione {marker} con la modalità operativa concessa dal sistema
        close: "{wait}"
      - use: recorded
        text: >-
          avanzate dal segnale (Location|Stop) Marker di fine sezione {marker} con marcia a vista
          non superando la velocità di 30 km/h e arrestatevi al segnale d'orientamento posto a
          protezione del treno fermo da dove avanzerete con le necessarie cautele per accostarvi
          allo stesso per le operazioni di aggancio, dopo l'aggancio la ripresa della corsa verso
          {ahead} potrà avvenire a seguito autorizzazione del DCO
        cue: {it: Il treno è al segnale. Trasmetti la seconda prescrizione., en: The train is at the signal. Transmit the second order.}

  rct-rescue-front:
    title: {it: Soccorso in testa, en: Rescue from the front}
    topic: incidents
    rules: [RCT art. 22.13]
    briefing:
      it: Il treno {train}, a {here}, va incontro a un treno fermo in linea per soccorrerlo.
      en: Train {train}, at {here}, is to go towards a train standing on the line and rescue it.
    caller: DCO
    called: AdC
    values:
      other_train: {label: {it: Treno da soccorrere, en: The failed train}, opposite: yes}
      train: {range: 7055-7100}
    steps:
      - use: order
        text: >-
          AdC treno {train}, sarete istradati sul binario di linea per soccorrere treno
          {other_train} fermo in prossimità km {km} fra {here} e {ahead}, proseguite con marcia a
          vista non superando la velocità di 30 km/h e arrestatevi al segnale d'orientamento posto
          a protezione del treno fermo da dove avanzerete con le necessarie cautele per accostarvi
          allo stesso per le operazioni di aggancio, dopo l'aggancio la ripresa della corsa verso
          {here} potrà avvenire a seguito autorizzazione del DCO

  rct-rescue-restart:
    title: {it: Ripartenza dopo il soccorso, en: Setting off after a rescue}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 22.15, RCT art. 22.16]
    briefing:
      it: Il treno {train} è stato agganciato dal mezzo di soccorso ed è pronto a proseguire nel suo senso di marcia.
      en: Train {train} has been coupled to the rescue unit and is ready to go on in its own direction.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, treno soccorso numero {train}, completate operazioni propedeutiche alla
          ripartenza, richiesta autorizzazione alla ripresa della marcia verso {ahead}
        close: "{over}"
      - use: recorded
        text: treno numero {train}, siete autorizzato a riprendere la marcia
        from: "{called}"
        to: "{caller}"

  rct-rescue-back:
    title: {it: Retrocessione dopo il soccorso, en: Reversing after a rescue}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 22.15, RCT art. 21.17]
    briefing:
      it: Il treno {train} è stato agganciato dal mezzo di soccorso, che lo riporterà a {here}.
      en: Train {train} has been coupled to the rescue unit, which will take it back to {here}.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, treno soccorso numero {train}, completate operazioni propedeutiche alla
          ripartenza, richiesta autorizzazione al movimento di retrocessione verso {here}
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, retrocessione con cabina di guida in testa al convoglio verso la LdS
          di {here}
        from: "{called}"
        to: "{caller}"
