# The words of homes in German. en.yaml says what each key is for.
here: [hier, diesem raum, diesem zimmer, diesen raum, dieses zimmer, im raum, im zimmer]

kinds:
  light: [licht, lampe]
  fan: [lüfter, ventilator]
  lock: [schloss, tür]
  climate: [thermostat, heizung]
  vacuum: [staubsauger, sauger, saugroboter, roboter]
  lawn_mower: [rasenmäher, mäher, mähroboter, roboter]
  media_player/speaker: [lautsprecher]
  media_player/tv: [fernseher, tv]
  cover/garage: [tor, garagentor]
  switch/outlet: [steckdose]

rules:
  home_device: "[der|die|das|den|dem] {name}"
  home_dock: (nach hause|heim|zum (laden|aufladen)|(zur|in die|an die) (basis|station|ladestation|dockingstation))
  home_clean: (saugen|reinigen|putzen|sauber[ ]machen|arbeiten|loslegen|laufen)

sentences:
  HassTurnOn:
    - sentences:
        - <home_device> (aktiv (machen|schalten)|hochfahren|in betrieb (nehmen|setzen)|soll an[ ](sein|gehen))
        - (mach[e]|schalt[e]) <home_device> aktiv
        - fahr[e] <home_device> hoch
      requires_context: &switchable {domain: [light, switch, fan, media_player, humidifier]}
  HassTurnOff:
    - sentences:
        - <home_device> (inaktiv (machen|schalten)|herunterfahren|außer betrieb (nehmen|setzen)|soll aus[ ](sein|gehen))
        - (mach[e]|schalt[e]) <home_device> inaktiv
        - fahr[e] <home_device> herunter
      requires_context: *switchable
  HassVacuumStart:
    - sentences:
        - <home_device> (soll <home_clean>|<home_clean> [lassen]|(an|ein)[schalten|machen])
        - lass[e] <home_device> <home_clean>
        - (schalt[e]|mach[e]) <home_device> (an|ein)
        - ((starte|beginne);[die] reinigung mit <home_device>)
        - "[die] reinigung mit <home_device> (starten|beginnen)"
      requires_context: &vacuum {domain: vacuum}
  HassVacuumReturnToBase:
    - sentences: &to_dock
        - (schick[e]|fahr[e]|bring[e]|sende) <home_device> ([zurück] <home_dock> [zurück]|zurück)
        - <home_device> [soll] [zurück] <home_dock> [[zurück](schicken|fahren|bringen)|zurück]
      requires_context: *vacuum
  HassLawnMowerDock:
    - sentences: *to_dock
      requires_context: {domain: lawn_mower}
