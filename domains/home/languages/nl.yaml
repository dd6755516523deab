# The words of homes in Dutch. en.yaml says what each key is for.
here: [hier, deze kamer, deze ruimte]

kinds:
  light: [licht, lamp]
  fan: [ventilator]
  lock: [slot, deur]
  climate: [thermostaat, verwarming]
  vacuum: [stofzuiger, robotstofzuiger, robot]
  lawn_mower: [grasmaaier, maaier, robot]
  media_player/speaker: [speaker, luidspreker]
  media_player/tv: [tv, televisie]
  switch/outlet: [stekker, stopcontact]

rules:
  home_device: "[de|het|mijn] {name}"
  home_dock: (naar (huis|[de|het|zijn] (basis[station]|[op]laadstation|oplader|dock))|opladen)
  home_clean: (stofzuigen|zuigen|schoonmaken|werken|beginnen)

sentences:
  HassTurnOn:
    - sentences:
        - (activeer|start) <home_device>
        - <home_device> (activeren|opstarten|actief maken|moet aan|(zet|doe) aan)
      requires_context: &switchable {domain: [light, switch, fan, media_player, humidifier]}
  HassTurnOff:
    - sentences:
        - deactiveer <home_device>
        - <home_device> (deactiveren|afzetten|moet uit|(zet|doe) uit)
        - zet <home_device> af
      requires_context: *switchable
    - sentences: ["stop <home_device>", "<home_device> (stoppen|stilzetten)"]
      requires_context: {domain: [switch, fan, humidifier]}
  HassVacuumStart:
    - sentences:
        - <home_device> ((moet|laten) <home_clean>|aan[zetten])
        - laat <home_device> <home_clean>
        - (zet|doe) <home_device> aan
        - (start|begin) [met] [het] (schoonmaken|stofzuigen) met <home_device>
      requires_context: &vacuum {domain: vacuum}
  HassVacuumReturnToBase:
    - sentences: &to_dock
        - (stuur|breng|laat) <home_device> ([terug[gaan|keren]] <home_dock> [gaan|terugkeren]|terug[gaan|keren])
        - <home_device> [moet] ([terug] <home_dock> [sturen]|terug[sturen])
      requires_context: *vacuum
  HassLawnMowerDock:
    - sentences: *to_dock
      requires_context: {domain: lawn_mower}
