multipar: 1
name: pizza

fillers:
  amount: {number: {low: 1, high: 20}}
  topping: {values: {ham: [], olives: [], mushrooms: [funghi]}}

frames:
  order:
  cancel: {destructive: yes}
  track:
    heads: [track]
    cases:
      number: {filler: amount, markers: [number], required: yes}

grammar:
  rules: |
    S -> Command | Command "then" S
    Command -> Order | Cancel
    Order -> "order" Pizzas
    Cancel -> "cancel" "the" Size "pizza"
    Pizzas -> Count, Size, Noun | Count, Size, Noun, With
    With -> "with" Toppings
    Toppings -> Topping | Topping "and" Toppings
    Count < Size < Noun < With
    Count -> "{amount}"
    Topping -> "{topping}"
    Size -> "small" | "large" | "extra" "large"
    Noun -> "pizza" | "pizzas"
  frames: {Order: order, Cancel: cancel}
  cases: {Count: count, Size: size, Topping: toppings}
  repeatable: [toppings]
