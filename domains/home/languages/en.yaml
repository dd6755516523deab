# The words of homes in English.
#
#   here       what ties a command to the speaker's area. Without these, the agent asks before it
#              uses a device in another area.
#   kinds      the words for each domain, or domain/device_class
#   synonyms   other words for what the sentences say
#   sentences, rules, lists
#              further sentences in hassil's format. The packaged ones come first, except that
#              "play the next song" is no search for that title. A block with the metadata
#              `without_speakers_area` holds only where that area is unknown.
here: [here, this room, my room, the room, this area, this space]

kinds:
  light: [light, lamp]
  fan: [fan]
  lock: [lock, door]
  climate: [thermostat]
  vacuum: [vacuum, vacuum cleaner, robot, robot vacuum, hoover]
  lawn_mower: [mower, lawn mower, robot]
  media_player: [player]
  media_player/speaker: [speaker, speakers]
  media_player/tv: [tv, television, telly]
  cover/garage: [door, garage door]
  cover/blind: [blinds]
  cover/curtain: [curtains, drapes]
  cover/shade: [shades]
  cover/shutter: [shutters]
  switch/outlet: [plug, socket]
  todo: [list]

synonyms:
  light: [lights]
  turn: [make]
  brightness: ["light[s] [level|intensity]", lighting, intensity]
  volume: [sound, audio, music, loudness, "speaker[s]", "(sound|volume) level",
    "(speaker[s]|media|music|audio|sound) [player] volume", "speaker[s] sound",
    "(volume|sound) [level] (of|on|from|in|for) [the|my|your] (speaker[s]|music|media|audio) [player]"]
  volume up: [louder, "(speak|talk|be) [a (little|bit)] louder", "(speak|talk) (up|loud|loudly)",
    "(make|turn) it louder"]
  volume down: [quieter, softer, "(speak|talk|be) [a (little|bit)] (quieter|softer|lower)", "quiet down",
    "(speak|talk) (quietly|softly)", "(make|turn) it (quieter|softer)"]
  music: ["sound[s]", audio, volume, "speaker[s]", "speaker[s] (volume|sound)",
    "(sound|volume|audio) (of|on|from) [the|my|your] speaker[s]"]
  mute: [silence, hush, shush, shut up, "[be|go|stay] (quiet|silent)", "(silent|quiet|mute) mode",
    "((turn|switch|shut|cut) off|shut[ ]down|kill) [the|my|your] (sound[s]|audio|volume)",
    "[turn|switch] [the|my|your] (sound[s]|audio|volume) off", "(go|be) (on|to) mute",
    "(set|put|turn|change|place) [the|my|your] [sound|audio|volume|speaker[s]] (to|on) (mute|silent)",
    mute yourself]
  unmute: [unmute yourself]
  color: ["colour[s]", colors, hue]
  lights: ["[smart] [light] bulb[s]", "(smart|room) (light|lamp)[s]",
    "[light|lights|lamp|lighting] (color|colour)[s]", "colour[s] of [the|my] light[s]"]
  in here: ["in (this|my) room"]
  vacuum: ["[robot|robotic|robo] (vacuum|vac|hoover|roomba) [cleaner] [robot|bot]",
    "[robot] cleaner [robot]", cleaning robot, vacuum cleaning]
  stop vacuum: ["(stop|finish) (vacuuming|hoovering)"]
  start vacuum: ["[turn|switch|put|get] [the|my] [robot] (vacuum|hoover|roomba) [cleaner] (on|going)",
    "(start|begin) (vacuuming|hoovering|cleaning)"]

rules:
  home_the: (the|my|our)
  home_device: "[<home_the>] {name}"
  home_area: "[<home_the>] {area}"
  home_place: "[<home_the>] ({area}|{floor})"
  home_in: (in|on|at) <home_place>
  home_all: (all [of] [<home_the>]|every)
  home_everywhere: (everywhere|in <home_the> [whole|entire] (house|home|flat|apartment))
  home_all_covers: <home_all> {cover_classes:device_class}
  home_lights: (light[s]|lamp[s])
  home_lights_there: "([<home_all>|<home_the>] <home_lights> <home_in>|[<home_all>] <home_place> <home_lights>)"
  home_locks: (lock[s]|door[s]|door lock[s])
  home_set: (set|change|adjust|turn|put|make|bring)
  home_percent: "[[ ]%| percent]"
  home_half: half[[ ]way]
  home_fully: (fully|completely|all the way)
  home_dim: (<home_set>|dim|brighten|lower|raise)
  home_music: "[<home_the>] (music|playback|song|track|audio|media|sound)"
  home_on_player: (on|from|for) <home_device>
  home_track: (song|track|tune)
  home_next: "[the] next <home_track>"
  home_skip: (skip [<home_the>|this] [<home_track>]|[(skip|go|move) to|play] <home_next>|skip to [the] next)
  home_back: ([(skip|go|move) [back] to|play] [the] previous <home_track>|(go|skip) back (a|one) <home_track>)
  home_dock: (home|[back] to [the|its] (base|dock|charger|[charging|docking|base] station))
  home_temperature: "[current] temp[erature]"
  home_ask: (what is|what's|how is|how's|tell me|give me|show [me]|check|get)

lists:
  home_degrees: {range: {from: -40, to: 100, fractions: halves}}

sentences:
  HassTurnOn:
    - sentences: ["(turn|switch) (on;<home_device>)", "(start|activate) <home_device>"]
      requires_context: {domain: &appliances [humidifier, siren, water_heater, remote, valve]}
    - sentences: ["(start|power) [up] <home_device>", "<home_device> (start|power) (up|on)"]
      requires_context: {domain: [light, switch, fan]}
    - sentences: ["(illuminate|light up) <home_device>"]
      requires_context: {domain: light}
    - sentences: ["<home_device> (open|up)", "(roll|pull|put) (up;<home_device>)",
        "(<home_fully>;open <home_device>)"]
      requires_context: {domain: cover}
      response: cover
    - sentences: ["(lock up|secure|bolt) <home_device>", "lock <home_device> up"]
      requires_context: {domain: lock}
      response: lock
    - sentences:
        - lock [up] <home_all> <home_locks>
        - lock [up] ([<home_all>|<home_the>] <home_locks> <home_in>|[<home_all>] <home_place> <home_locks>)
      slots: {domain: lock}
      response: lock
    - sentences: ["lock [up] [<home_the>] <home_locks>"]
      slots: {domain: lock}
      requires_context: &speakers_area {area: {slot: true}}
      response: lock
    # As in Home Assistant, "all" means those in the speaker's area, where that is known.
    - sentences: &lights_on ["(turn|switch) (on;<home_all> <home_lights>)", "<home_all> <home_lights> on"]
      slots: {domain: light}
      requires_context: *speakers_area
      response: lights_area
    - sentences: *lights_on
      slots: {domain: light}
      metadata: &nowhere {without_speakers_area: true}
      response: light_all
    - sentences: ["(turn|switch) (on;[<home_all>|<home_the>] <home_lights> <home_everywhere>)"]
      slots: {domain: light}
      response: light_all
    - sentences: ["(turn|switch) (on;<home_lights_there>)", "<home_lights_there> on"]
      slots: {domain: light}
      response: lights_area
    - sentences: ["open <home_all_covers> (<home_in>|<home_everywhere>)"]
      <<: &covers {slots: {domain: cover}, response: cover_device_class}
    - {sentences: [open <home_all_covers>], requires_context: *speakers_area, <<: *covers}
    - {sentences: [open <home_all_covers>], metadata: *nowhere, <<: *covers}

  HassTurnOff:
    - sentences: ["(turn|switch) (off;<home_device>)", "(stop|deactivate) <home_device>"]
      requires_context: {domain: *appliances}
    - sentences: ["stop <home_device>"]
      requires_context: {domain: [switch, fan]}
    - sentences: ["(turn|switch|put) (out;<home_device>)", "<home_device> out"]
      requires_context: {domain: light}
    - sentences: ["<home_device> (close|down)", "(roll|pull|put) (down;<home_device>)",
        "(<home_fully>;close <home_device>)"]
      requires_context: {domain: cover}
      response: cover
    - sentences:
        - unlock <home_all> <home_locks>
        - unlock ([<home_all>|<home_the>] <home_locks> <home_in>|[<home_all>] <home_place> <home_locks>)
      slots: {domain: lock}
      response: lock
    - sentences: ["(<home_all> <home_lights> (off|out)|<home_lights> (off|out) everywhere)"]
      slots: {domain: light}
      response: light_all
    - sentences: ["(turn|switch) (off;<home_lights_there>)", "<home_lights_there> off"]
      slots: {domain: light}
      response: lights_area
    - sentences: ["(turn|switch) (off;<home_all> fan[s])"]
      metadata: *nowhere
      <<: &fans {slots: {domain: fan}, response: fans_area}
    - {sentences: ["(turn|switch) (off;<home_all> fan[s])"], requires_context: *speakers_area, <<: *fans}
    - {sentences: ["(turn|switch) (off;<home_all> fan[s] <home_everywhere>)"], <<: *fans}
    - {sentences: ["(close|shut) <home_all_covers> (<home_in>|<home_everywhere>)"], <<: *covers}
    - {sentences: [(close|shut) <home_all_covers>], requires_context: *speakers_area, <<: *covers}
    - {sentences: [(close|shut) <home_all_covers>], metadata: *nowhere, <<: *covers}

  HassLightSet:
    - sentences: ["<home_dim> <home_device> [down|up] (to|at) {0..100:brightness}<home_percent> [brightness]"]
      requires_context: {domain: light}
      response: brightness
    - sentences:
        - "[<home_dim>] <home_lights_there> [brightness] [to|at] {0..100:brightness}<home_percent> [brightness]"
        - <home_dim> [the] brightness (of|for) <home_lights_there> to {0..100:brightness}<home_percent>
        - "[<home_dim>] <home_lights_there> (brightness;to [the] {brightness_level:brightness})"
        - dim <home_place> to {0..100:brightness}<home_percent>
      slots: {domain: light}
      response: brightness
    - sentences: ["<home_dim> [<home_the>] <home_lights> [down|up] to {0..100:brightness}<home_percent> [brightness]"]
      slots: {domain: light}
      requires_context: *speakers_area
      response: brightness
    - sentences: ["<home_dim> <home_device> [brightness] [to] <home_half> [brightness]"]
      requires_context: {domain: light}
      slots: {brightness: 50}
      response: brightness
    - sentences: ["<home_dim> <home_lights_there> [to] <home_half> [brightness]"]
      slots: {domain: light, brightness: 50}
      response: brightness
    - sentences: ["[<home_set>] <home_lights_there> [color] [to] {color}"]
      slots: {domain: light}
      response: color

  HassSetPosition:
    - sentences:
        - "[<home_set>|open|move] <home_device> [position] [to|at] {0..100:position}<home_percent> [open]"
        - <home_set> [the] position of <home_device> to {0..100:position}<home_percent>
      requires_context: {domain: [cover, valve]}
    - sentences: ["(<home_set>|open|close) <home_device> [to] <home_half> [open]", "half (open|close) <home_device>"]
      requires_context: {domain: [cover, valve]}
      slots: {position: 50}

  HassFanSetSpeed:
    - sentences: ["<home_set> <home_device> [speed] [up|down] (to|at) {0..100:percentage}<home_percent> [speed]"]
      requires_context: {domain: fan}
    - sentences: ["<home_set> <home_device> [speed] [to] <home_half> [speed]"]
      requires_context: {domain: fan}
      slots: {percentage: 50}

  HassClimateGetTemperature:
    - sentences:
        - "[<home_ask>] <home_place> <home_temperature>"
        - "[<home_ask>] [the] <home_temperature> [in|of|on] <home_place>"
    - sentences:
        - "[<home_ask>] <home_device> <home_temperature>"
        - "[<home_ask>] [the] <home_temperature> (of|on|at) <home_device>"
      requires_context: {domain: climate}
    - sentences: ["[<home_ask>] [the] <home_temperature>"]
      requires_context: *speakers_area

  HassClimateSetTemperature:
    - sentences:
        - "[<home_set>] <home_device> [temp[erature]] [up|down] (to|at) {home_degrees:temperature}[[ ]°| degree[s]]"
        - "<home_device> [temp[erature]] {0..100:temperature}([ ]°| degree[s])"
      requires_context: {domain: climate}
    - sentences: ["(<home_set>|heat|warm|cool) <home_area> [up|down] to {0..100:temperature}([ ]°| degree[s])"]

  HassGetWeather:
    - sentences: ["[<home_ask>] [the] [current] weather [report|forecast] [like]", "what is it like outside"]
    - sentences:
        - "[<home_ask>] <home_device> (weather [report|forecast]|forecast)"
        - "[<home_ask>] [the] weather [report|forecast] (in|for|at) <home_device>"
      requires_context: {domain: weather}

  HassGetCurrentTime:
    - sentences: ["(<home_ask> the|current) time", "what time it is", "do you have the time"]

  HassGetCurrentDate:
    - sentences: ["what (day|date) is (it [today]|today)", "(<home_ask> the|current|today's) date"]

  HassGetState:
    - sentences: ["(check|show [me]) <home_device>", "[<home_ask>] (<home_device> (status|state)|[the] (status|state) of <home_device>)"]
      excludes_context: {domain: [scene, script, todo, weather]}
      response: one
    - sentences: ["is <home_device> (turned|switched) {on_off_states:state}", "is <home_device> {on_off_states:state}"]
      requires_context: {domain: [light, switch, fan, media_player, input_boolean, humidifier, siren]}
      response: one_yesno
    - sentences: ["is <home_device> (on|off|running)"]
      requires_context: {domain: [vacuum, lawn_mower, climate, water_heater]}
      response: one
    - sentences: ["is <home_device> secure[d]"]
      requires_context: {domain: lock}
      slots: {state: locked}
      response: one_yesno
    - sentences: ["(is|are) [any] (<home_lights_there> {on_off_states:state}|[the] <home_lights> {on_off_states:state} <home_in>)"]
      slots: {domain: light}
      response: any
    - sentences: ["are <home_the> <home_locks> {lock_states:state}"]
      slots: {domain: lock}
      response: all
    - sentences: ["are <home_the> {cover_classes:device_class} {cover_states:state}"]
      slots: {domain: cover}
      response: all

  HassTimerStatus:
    - sentences:
        - (<home_ask>|(what|how) about) [<home_the>] timer[s] [status|doing]
        - when (will|does) [<home_the>] timer (go off|end|finish|ring|be done)
        - how (long|much longer|much time) [is] (remains|remaining|until|on) [<home_the>] timer

  HassMediaPause:
    - sentences: ["(pause|stop [playing]) [<home_music>] [on] <home_device>", "(pause|stop) <home_device> <home_music>",
        "turn off [the] music on <home_device>"]
      requires_context: &player {domain: media_player}
    - sentences: ["(pause|stop [playing]|turn off) (<home_music> (in|on) <home_area>|<home_area> music)"]
    - sentences: ["(pause|stop) <home_music>", "turn (off;[the] music)"]
      requires_context: *speakers_area

  HassMediaUnpause:
    - sentences: ["(resume|continue|unpause) [playing] [<home_music>] [on] <home_device>", "play <home_device>"]
      requires_context: *player
    - sentences: ["(resume|continue|unpause) [playing] ([<home_music>] (in|on) <home_area>|<home_area> <home_music>)"]
    - sentences: ["(resume|continue|unpause) (playing [<home_music>]|<home_music>)", "turn [the] music back on"]
      requires_context: *speakers_area

  # With the priority of the packaged sentences, "play the next song" is no search for that title.
  HassMediaNext:
    - sentences: ["(<home_skip>;<home_on_player>)", "<home_device> (<home_skip>|next)"]
      requires_context: *player
      priority: -1
    - sentences: ["(<home_skip>;[in|on] <home_area>)"]
      priority: -1
    - sentences: [play <home_next>]
      requires_context: *speakers_area
      priority: -1

  HassMediaPrevious:
    - sentences: ["(<home_back>;<home_on_player>)", "<home_device> (<home_back>|previous)"]
      requires_context: *player
      priority: -1
    - sentences: ["(<home_back>;[in|on] <home_area>)"]

  HassSetVolume:
    - sentences:
        - "[<home_set>|lower|raise] <home_device> volume [to|at] {0..100:volume_level}<home_percent>"
        - "[<home_set>|lower|raise] [the] volume (of|on|for) <home_device> [to|at] {0..100:volume_level}<home_percent>"
        - <home_set> <home_device> to {0..100:volume_level}<home_percent> [volume]
      requires_context: *player
    - sentences: ["[<home_set>] <home_area> volume [to|at] {0..100:volume_level}<home_percent>"]
    - sentences: ["[<home_set>|lower|raise] [the] volume [to|at] {0..100:volume_level}<home_percent>"]
      requires_context: *speakers_area

  HassSetVolumeRelative:
    - sentences:
        - turn <home_device> [volume] {volume_step}
        - turn {volume_step} (<home_device>|[the] volume <home_on_player>)
        - turn [the] volume {volume_step} <home_on_player>
        - turn <home_device> volume (up [by] {volume_step_up:volume_step}|down [by] {volume_step_down:volume_step})<home_percent>
      requires_context: *player
    - sentences:
        - turn <home_area> volume {volume_step}
        - turn <home_area> volume (up [by] {volume_step_up:volume_step}|down [by] {volume_step_down:volume_step})<home_percent>

  HassVacuumStart:
    - sentences:
        - (turn|switch) (on;<home_device>)
        - (run|activate) <home_device>
        - (start|begin) (cleaning|vacuuming) with <home_device>
        - "[tell|ask|have|let|make] <home_device> [to] (start [cleaning|vacuuming]|clean|vacuum)"
      requires_context: &vacuum {domain: vacuum}

  HassVacuumCleanArea:
    - sentences: ["(tell|ask|have|let|make|send) <home_device> [to] (clean|vacuum) <home_area>"]
      requires_context: *vacuum

  HassVacuumReturnToBase:
    - sentences:
        - (send|return|bring) <home_device> [back] <home_dock>
        - ((dock|stop) <home_device>|send <home_device> back|turn (off;<home_device>))
        - "[tell|ask|have|let|make] <home_device> [to] (dock|(go|head|return) [back] <home_dock>)"
      requires_context: *vacuum

  HassLawnMowerStartMowing:
    - sentences:
        - "[tell|ask|have|let|make] <home_device> [to] (start mowing|mow) [the (lawn|grass)]"
        - (start mowing|mow) [the (lawn|grass)] with <home_device>
      requires_context: &mower {domain: lawn_mower}

  HassLawnMowerDock:
    - sentences:
        - (send|return|bring) <home_device> [back] <home_dock>
        - "[tell|ask|have|let|make] <home_device> [to] (dock|stop mowing|(go|head|return) [back] <home_dock>)"
      requires_context: *mower
