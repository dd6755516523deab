# A file in hassil's format. Its list of names can be replaced at run time.
language: en
intents:
  TurnOn:
    data:
      - sentences: ["(turn|switch) on [the] {name}", "(turn|switch) [the] {name} on"]
  SetBrightness:
    data:
      - sentences: ["set [the] {name} to {0..100:brightness}[%| percent]"]
lists:
  name:
    values: [desk lamp]
