# Polish replies. en.yaml says what each class is for.
classes:
  approval: [<agreement>, oczywiście, pewnie, dokładnie, właśnie, w porządku, zgoda, świetnie, potwierdzam, śmiało, tak jest]
  assent: [proszę, dziękuję]
  dissent: [<refusal>, wcale nie, lepiej nie, nie teraz, nie zgadza się, źle]
  way_out: ["anuluj [to]", zapomnij, nieważne, daj spokój, stop, przerwij]
  pause: ["(po|za)czekaj", "chwil(a|ę|eczkę)", moment, sekundę, co, słucham]
  gratitude: [dzięki, "dziękuję [bardzo]"]
  farewell: [do widzenia, pa, na razie]
