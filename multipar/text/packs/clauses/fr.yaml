# French replies. en.yaml says what each class is for.
classes:
  approval: [<agreement>, bien sûr, volontiers, parfait, "c'est (ça|bon|parfait|exact|correct)", ça marche, ça me va, très bien, tout à fait, absolument, exact, correct, entendu, allez y, je confirme]
  assent: [merci, "s'il (te|vous) plaît"]
  dissent: [<refusal>, pas du tout, surtout pas, "ce n'est pas (ça|bon|correct)", pas maintenant]
  way_out: ["annule[r|z] [ça|tout]", "laisse[z] tomber", "oublie[z] [ça]", "arrête[z]", stop, peu importe, tant pis]
  pause: ["attend(s|ez)", "(un|une) (instant|moment|seconde|minute)", euh, pardon, quoi, comment, je réfléchis]
  gratitude: ["merci [beaucoup|bien]"]
  farewell: [au revoir, à bientôt, salut, bonne journée]
