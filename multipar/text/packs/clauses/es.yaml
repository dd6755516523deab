# Spanish replies. en.yaml says what each class is for.
classes:
  approval: [<agreement>, por supuesto, claro que sí, perfecto, exacto, "(está|muy) bien", eso es, adelante, dale, hazlo, bueno, confirmo, desde luego]
  assent: [por favor, gracias]
  dissent: [<refusal>, para nada, de ninguna manera, mejor no, "no es (eso|correcto)", ahora no]
  way_out: ["cancela[r|lo]", olvídalo, déjalo, no importa, da igual, basta]
  pause: ["esper(a|e)", "un (momento|segundo|minuto)", qué, cómo, perdón, déjame pensar]
  gratitude: ["[muchas] gracias"]
  farewell: [adiós, hasta luego, chao]
