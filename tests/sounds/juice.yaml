multipar: 1
frames:
  order:
    heads: [blend, (can|may) I have, I'd like, give me]
    cases:
      drink:
        filler: [smoothie, iced smoothie, house smoothie, lassi, kombucha, mojito]
        required: yes
      size: {filler: [small, large, twelve ounce, twenty ounce]}
      fruit: {filler: [mixed berry, blood orange, passion fruit]}
      boost: {filler: [single scoop, double scoop]}
      base:
        filler: [yogurt, whole yogurt, soy yogurt, a bit of yogurt, a bit of whole yogurt,
          a bit of soy yogurt]
        markers: [with, and]
      topping: {filler: [granola, honey, a bit of granola, a bit of honey], markers: [with, and]}
