# Italian replies. en.yaml says what each class is for.
classes:
  approval: [<agreement>, certamente, perfetto, d'accordo, giusto, corretto, benissimo, procedi, vai, confermo, volentieri, "è (giusto|corretto)"]
  assent: [per favore, grazie]
  dissent: [<refusal>, per niente, assolutamente no, meglio di no, "non è (giusto|corretto)", non ora]
  way_out: ["annulla [tutto]", "lascia (stare|perdere)", non importa, fa niente, basta, fermati]
  pause: ["aspett(a|i)", "un (attimo|momento|secondo|minuto)", cosa, come, scusa, fammi pensare]
  gratitude: ["grazie [mille|tante]"]
  farewell: [arrivederci, ciao, a presto]
