multipar: 1
name: reminders

fillers:
  people: [Ana, Bo, Priya, Marcus]
  person: {name: {known: people}}

frames:
  alarm:
    description: Sets an alarm.
    heads: ["wake me [up]", "[set|create|add|i need|i want] [an|the|my] alarm"]
    examples: [wake me at 7am, set an alarm for 6:30 am on weekdays]
    cases:
      when: {filler: {when: {need: time}}, markers: [at, for], positions: [bare]}
      repeat: {filler: {repeat: }, markers: [for], positions: [bare]}

  timer:
    description: Starts a timer.
    heads: ["[set|start] [a|the] timer", count down]
    examples: [set a timer for ten minutes]
    cases:
      seconds: {filler: {duration: }, markers: [for, to], positions: [bare], required: yes,
        question: "For how long?"}
      label: {filler: {text: }, markers: [called, named]}

  remind:
    description: Reminds you of something, once or again and again.
    heads: [remind me, "(set|add|create) a reminder"]
    examples: [remind me to vote the day after tomorrow, remind me every monday to water the plants]
    cases:
      what: {filler: {text: }, markers: [to, about, that], required: yes, question: "Of what?"}
      when: {filler: {when: }, markers: [for], positions: [bare]}
      repeat: {filler: {repeat: }, positions: [bare]}

  meet:
    description: Books a meeting.
    heads: ["(schedule|book|set up|arrange) [a] (meeting|call)"]
    examples: [book a meeting with Ana on friday from 2 to 3pm]
    cases:
      with: {filler: person, markers: [with], repeatable: yes}
      when: {filler: {when: {need: time}}, markers: [for], positions: [bare], required: yes,
        question: "When?"}
      seconds: {filler: {duration: }, markers: [for]}
      topic: {filler: {text: }, markers: [about]}

  cancel:
    description: Cancels meetings.
    heads: ["(cancel|delete) [my|the] (meeting|meetings|call)"]
    destructive: yes
    examples: [cancel my meeting tomorrow morning]
    cases:
      with: {filler: person, markers: [with]}
      when: {filler: {when: }, markers: [for], positions: [bare], required: yes, question: "When?"}

  agenda:
    description: Shows what is planned.
    heads: ["(show|list) [me] [my] (meetings|agenda|calendar|reminders)", "what do i have", "what is on"]
    harmless: yes
    examples: [what do I have next week]
    cases:
      when: {filler: {when: }, markers: [for], positions: [bare]}
