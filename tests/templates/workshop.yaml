# A hassil grammar with a trap for each kind of fault.
language: en
skip_words: [please, could you]
expansion_rules:
  turn: (turn|switch)
  thing: "[the] {name}"
intents:
  On:
    data:
      - sentences: ["<turn> (on;<thing>)", "(start|activate) <thing>", "<thing>"]
        requires_context: {kind: [machine, sign]}
        response: started
        metadata: {priority: 2}
      - sentences: ["<turn> on [all] [the] lamp[s] [in [the] {area}]"]
        slots: {kind: lamp}
        requires_context: {area: {slot: true}}
  Off:
    data:
      - sentences: ["<turn> (off;<thing>)", "(stop|deactivate) <thing>"]
        excludes_context: {kind: hatch}
      - sentences: ["<turn> off [all] [the] lamp[s] [in [the] {area}]"]
        slots: {kind: lamp}
  Bolt:
    data:
      - sentences: ["bolt <thing>"]
        requires_context: {kind: hatch}
  Unbolt:
    data:
      - sentences: ["unbolt <thing>"]
        requires_context: {kind: hatch}
  Countdown:
    data:
      - sentences:
          - "[set] [a] countdown for {minutes} minute[s] [called {text:label}]"
          - "[set] [a] {minutes}( |-)minute countdown"
          - "{text:command} after {minutes} minute[s]"
  Cancel:
    data:
      - sentences: ["cancel [the] [{area}|{text:label}] countdown"]
  Order:
    data:
      - sentences: ["order {text:item} for [the] {area}"]
  Shout:
    data:
      - sentences: ["shout {text:message}"]
  Chill:
    data:
      - sentences: ["chill [the] tank to {celsius}[°| degrees]"]
lists:
  name:
    values:
      - {in: "grinder", out: grinder, context: {kind: machine}, metadata: {watts: 900}}
      - {in: "press 4", out: press 4, context: {kind: machine}}
      - {in: "press 6", out: press 6, context: {kind: machine}}
      - {in: "lathe X", out: lathe X, context: {kind: machine}}
      - {in: "east saw", out: east saw, context: {kind: machine}}
      - {in: "west saw", out: west saw, context: {kind: machine}}
      - {in: "Bay 3 Spotlight", out: Bay 3 Spotlight, context: {kind: sign}}
      - {in: "mail sorter", out: mail sorter, context: {kind: machine}}
      - {in: "off duty sign", out: off duty sign, context: {kind: sign}}
      - {in: "Joiner's Drill", out: Joiner's Drill, context: {kind: machine}}
      - {in: "Kiln - Large", out: Kiln - Large, context: {kind: machine}}
      - {in: "Crème Gießer", out: Crème Gießer, context: {kind: machine}}
      - {in: "roof hatch", out: roof hatch, context: {kind: hatch}}
  area:
    values: [foundry, paint shop, storeroom]
  minutes:
    range: {from: 1, to: 90}
  celsius:
    range: {from: -20, to: 20, fractions: halves}
  text:
    wildcard: true
