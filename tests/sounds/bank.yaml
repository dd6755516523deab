multipar: 1
fillers:
  account: [savings, current account, holiday fund]
  card: [gold card, travel card]
frames:
  transfer:
    heads: [transfer, move]
    cases:
      amount: {filler: {number: {low: 1, high: 500}}, required: yes}
      to: {filler: account, markers: [to], required: yes}
      note: {filler: {text: {rest: yes}}, markers: [with the reference]}
  lock:
    heads: [lock]
    cases:
      card: {filler: card, required: yes}
  unlock:
    heads: [unlock]
    cases:
      card: {filler: card, required: yes}
  close:
    destructive: yes
    heads: [terminate]
    cases:
      account: {filler: account, required: yes}
