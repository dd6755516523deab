# multipar parse examples/pizza.yaml "bring a lrage pizza with ham to table four"
multipar: 1
fillers:
  table: {number: {low: 1, high: 20}}
  pizza:
    noun:
      heads: [pizza, pizzas]
      cases:
        size: [small, medium, large]
        toppings: {filler: [ham, olives, mushrooms], markers: [with], repeatable: yes}
frames:
  order:
    heads: [order, bring]
    cases:
      pizza: {filler: pizza, required: yes}
      table: {filler: table, markers: ["(to|for) table"], required: yes}
  cancel:
    heads: ["cancel [the|my] order"]
    destructive: yes
  bill:
    heads: ["print [the] bill"]
    questions: ["how much do (i|we) owe"]
