# The words of homes in French. en.yaml says what each key is for.
here: [ici, cette pièce, la pièce]

kinds:
  light: [lumière, lampe]
  fan: [ventilateur]
  lock: [serrure, porte]
  climate: [thermostat, chauffage]
  vacuum: [aspirateur, robot]
  lawn_mower: [tondeuse, robot]
  media_player/speaker: [enceinte]
  media_player/tv: [télé, télévision, tv]
  switch/outlet: [prise]

rules:
  home_device: "[le |la |les |l']{name}"
  home_put: (mets|mettre|mettez)
  home_dock: (à (la|sa) (base|station [de (charge|recharge)])|à la maison|se (charger|recharger))

sentences:
  HassTurnOn:
    - sentences:
        - <home_put> (en (marche|route|service);<home_device>)
        - (active[r|z]|démarre[r|z]|enclenche[r|z]|fais (marcher|fonctionner|tourner)) <home_device>
        - <home_device> (allume[r]|active[r]|en marche)
      requires_context: &switchable {domain: [light, switch, fan, media_player, humidifier]}
  HassTurnOff:
    - sentences:
        - <home_put> (hors (tension|service);<home_device>)
        - (désactive[r|z]|coupe[r|z]) <home_device>
        - <home_device> (éteins|éteindre|désactive[r]|coupe[r])
      requires_context: *switchable
    - sentences: ["(arrête[r|z]|stoppe[r|z]) <home_device>"]
      requires_context: {domain: [switch, fan, humidifier]}
  HassVacuumStart:
    - sentences:
        - (passe[r|z]|lance[r|z]|allume[r|z]|active[r|z]|fais (passer|marcher|tourner)) <home_device>
        - <home_put> (en (marche|route);<home_device>)
        - (commence[r|z]|lance[r|z]|démarre[r|z]) le (nettoyage|ménage) avec <home_device>
      requires_context: &vacuum {domain: vacuum}
  HassVacuumReturnToBase:
    - sentences: &to_dock
        - ([r]envoie|[r]envoyer|[r]envoyez|ramène[r|z]|fais (rentrer|revenir|retourner)) <home_device> <home_dock>
        - (range[r|z]|fais (rentrer|revenir)) <home_device>
        - <home_device> [retour[ne]|rentre] <home_dock>
      requires_context: *vacuum
  HassLawnMowerDock:
    - sentences: *to_dock
      requires_context: {domain: lawn_mower}
