values:
  parity: [unico]
patterns:
  pronto:
    defaults: {from: "{caller}", to: "{called}"}
    steps:
      - {id: answer, by: to, say: "pronto, {to.name}", opens: yes}
      - {id: identify, by: from, say: "qui {from.name} {from.at}, {over}", identifies: yes}
