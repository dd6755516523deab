home: 1
language: en
floors:
  down: {name: Downstairs}
  up: {name: Upstairs}
areas:
  kitchen: {name: Kitchen, floor: down}
  hall: {name: Hallway, aliases: [Hall], floor: down}
  garage: {name: Garage, floor: down}
  study: {name: Study, floor: up}
  attic: {name: Attic, floor: up}
entities:
  light.kitchen: {name: Kitchen Light, area: kitchen}
  light.counter: {name: Counter Strip, area: kitchen}
  light.hall: {name: Pendant, area: hall}
  light.desk: {name: Desk Lamp, aliases: [Reading Light], area: study}
  light.study: {name: Spot, area: study}
  light.attic: {name: Spot, area: attic}
  light.opener: {name: Garage Door Opener Light}
  cover.garage: {name: Garage Door Opener, area: garage, device_class: garage}
  cover.study: {name: Velux Blind, area: study, device_class: blind}
  lock.front: {name: Front Door, area: hall}
  vacuum.robot: {name: Roborock S7, area: kitchen}
  media_player.radio: {name: Sonos One, area: kitchen, device_class: speaker}
  media_player.tv: {name: Bravia, area: study, device_class: tv}
  fan.attic: {name: Whirly, area: attic}
  climate.study: {name: Radiator, area: study}
  switch.coffee: {name: Coffee Maker, area: kitchen}
  switch.odd: {name: "Tom | Jerry [2"}
  todo.shopping: {name: Shopping List}
