language: en
intents:
  Start:
    data:
      - sentences: ["(turn|switch) on [the] {name} [in [the] {area}]", "turn [the] {name} on",
          "activate [the] {name}"]
  Stop:
    data:
      - sentences: ["(turn|switch) off [the] {name} [in [the] {area}]", "turn [the] {name} off",
          "deactivate [the] {name}"]
  IsOn:
    data:
      - sentences: ["are any {name} on"]
  Water:
    data:
      - sentences: ["water [the] {area} for {1..60:minutes} minutes"]
  TimerStatus:
    data:
      - sentences: [timer status]
  Note:
    data:
      - sentences: ["add {item} to [the] garden journal"]
lists:
  name:
    values: [ceiling fans, sprinklers, heat lamp, water pump, kitchen switches]
  area:
    values: [nursery, orchard, potting shed, fern house]
  item:
    wildcard: true
