# multipar parse examples/calculator.yaml "add two plsu three plus 4"
multipar: 1
fillers:
  number: {number: {low: 0, high: 100}}
  sum:
    grammar:
      rules: |
        Sum -> Term | Sum "plus" Term
        Term -> "{number}"
      cases: {Term: terms}
      repeatable: [terms]
frames:
  add:
    heads: [add, work out]
    examples: [add two plus 3]
    cases:
      sum: {filler: sum, required: yes, merge: yes}
