multipar: 1
fillers:
  room: {values: {kitchen: [], den: [], living room: [lounge], hall: []}}
  door: [front door, back door]
  device: [heater, pump 1, pump 3, north fan, south fan, bell A, Café Sign]
  lights:
    noun:
      heads: [lights, light]
      cases:
        room: {filler: room, markers: [in], positions: [adjective], repeatable: yes}
        all: [{value: true, say: all}]
frames:
  switch:
    heads: [turn, switch]
    cases:
      what: {filler: {one_of: [lights, device]}, required: yes}
      state: {filler: [on, off], required: yes}
  lock:
    heads: [lock]
    cases: {door: {filler: door, required: yes}}
  unlock:
    heads: [unlock]
    destructive: yes
    cases: {door: {filler: door, required: yes}}
  heat:
    heads: [heat]
    cases:
      room: {filler: room, required: yes}
      degrees: {filler: {number: {low: 5, high: 30}}, markers: [to], required: yes}
    asides: [degrees]
  buy:
    heads: [add]
    cases:
      item: {filler: {text: }, required: yes}
      list: {filler: [shopping list, wish list], markers: [to]}
