# The address book: its noun phrases and its commands.
fillers:
  # What an address book says of someone.
  detail:
    noun:
      heads:
        - "(contact|contacts)"
        - "contact (information|info|details|detail|card|profile)"
        - <book>
        - {say: ["(information|info|details|detail|profile)"], needs: [friend, owner, book]}
        - {say: ["<way> and [the] <way>", "(last|first|full) name"], needs: [friend, owner, book]}
        - say: ["[contact] (phone|telephone) (number|numbers|no)", "contact (number|numbers)"]
          sets: {field: phone}
        - {say: ["(number|numbers|phone)"], sets: {field: phone}, needs: [friend, owner, book]}
        - say: ["[contact] (mobile|cell|cellphone|cell phone|mobile phone) (number|numbers|no)"]
          sets: {field: phone, line: mobile}
        - {say: ["(mobile|cell) [phone]"], sets: {field: phone, line: mobile}, needs: [friend, owner, book]}
        - {say: ["[contact] fax (number|numbers|no)"], sets: {field: phone, line: fax}}
        - {say: ["home (number|phone|phone number)"], sets: {field: phone, line: home}}
        - {say: ["(work|office|business) (number|phone|phone number)"], sets: {field: phone, line: work}}
        - say: ["[contact] <email> (address|addresses|id|ids)", contact email]
          sets: {field: email}
        - {say: ["[street|mailing|postal] address"], sets: {field: address}, needs: [friend, owner, book]}
        - {say: [mailing address, home address, postal address], sets: {field: address}}
        - {say: [birthday, birth date, date of birth], sets: {field: birthday}, needs: [friend, owner, book]}
      cases:
        contact:
          filler: person
          markers: [for, of, "on", about, <called>]
        owner: {filler: person, positions: [possessive], into: contact}
        named: {filler: {name: {known: contacts}}, markers: [<called>], positions: [bare], into: contact}
        friend: {filler: acquaintance, markers: [for, of, "on", about], into: contact}
        book: {markers: ["(in|from|on) [my|the] <book>", "(on|of|for|about) [my|the|this|that|a] contact", "(in|on) my (list|phone)"],
          silent: yes}
        kind:
          filler: [home, work, office, business, personal, private, current, new, newest, latest, full,
            all, complete, saved, other, primary, main, recent, favorite, favourite]
          silent: yes
          repeatable: yes
      asides: [saved, listed, stored, "[do] i have", "(is|are) there", on file, available, in total, does, "(use|uses)"]

  # "Ana's email" is her address only where nothing else can be meant.
  bare_address:
    noun:
      heads: [{say: [email, e mail], sets: {field: email}, needs: [contact]}]
      cases:
        contact: {filler: person, positions: [possessive], markers: [of, for]}
        kind: {filler: [home, work, office, business, personal], silent: yes}

  # What is put into an address book.
  entry:
    noun:
      heads:
        - "[<email>|phone] contact[s] [information|info|details]"
        - "<email> (address|addresses|id)"
        - "phone number"
      cases: &entry_cases
        contact:
          filler: {name: }
          markers: [for, of, from, about, <called>]
          positions: [possessive, bare]
        address: {filler: address, positions: [bare]}
        kind: {filler: [new, old, following, given, above, work, home, personal], silent: yes, repeatable: yes}
  vague_entry:
    noun:
      heads: [email, e mail, emails, address, number, person, sender]
      cases: *entry_cases

frames:
  find_contact:
    description: Look someone up in the address book.
    examples: ["what is Ana's email address?"]
    harmless: yes
    implied: yes
    heads:
      - {say: [<show>, "open [up]", "read [out]", access, tell], needs: [detail, book]}
      - {say: [<show>, open], needs: [familiar]}
      - {say: [find, look up, "search [for]"], needs: [known]}
      - {say: [call, dial, phone, ring, contact], needs: [known, detail]}
    questions:
      - {say: [<what_is>, <exists>, <how_many>, which, what, "(when|where) (is|are)", who are, do you have],
         needs: [detail, book]}
      - {say: [who is], needs: [detail.contact, book]}
      - {say: [what is], needs: [email]}
      - {say: ["how (can|do) i (contact|reach|call|dial|email)"], needs: [contact]}
      - {say: ["(who|where|how old) is", what do you know about], needs: [familiar]}
      - {say: ["where [does|do|is]", "(what|which) (city|town|street|state|country) does"], needs: [lives]}
      - {say: [is, are, does, do i have, if, whether], needs: [book, has]}
    cases:
      detail: {filler: detail, merge: yes}
      email: {filler: bare_address, merge: yes}
      contact: {filler: person, positions: [bare]}
      known: {filler: acquaintance, into: contact}
      familiar: {filler: first_name, into: contact}
      book: {markers: ["(in|from|on|among) [my|the] <book>", "[it] is (in|on) my <book>", "(one of my|a) contact[s]",
        "[my] <book> (for|and (find|call|search [for]|look up|show|get))"],
        silent: yes}
      has: {markers: ["(have|has) [a|an] (<email> [address]|phone number|number)"], silent: yes}
      lives: {markers: ["(live|lives|living|reside|resides|work|works) [in|on|at]"], silent: yes}
    asides: [me, us, "(the|a) list of", "and (tell me|let me know|show me)", saved, listed]

  add_contact:
    description: Put someone into the address book.
    examples: [add Ana with the address ana@example.org to my contacts]
    heads:
      - {say: [add, save, store, put, enter, insert, remember, keep, record, include, register,
          create, make, use, set up, update, new, edit, change], needs: [book, entry, address]}
      - {say: [add], needs: [vague]}
    cases:
      entry: {filler: entry, merge: yes}
      vague: {filler: vague_entry, merge: yes}
      contact: {filler: {name: }, markers: [for, as, under, from, <called>], positions: [indirect]}
      address:
        filler: address
        markers: ["with [the] (address|<email> [address])", at, as, with]
        positions: [bare]
        required: yes
        question: What is the address?
      phone: {filler: phone, markers: ["[with [the]] (phone|number|phone number)"]}
      book:
        markers: ["(to|in|into|on) [my|the] <book>", "(to|in) [a|an|my] (new|existing) contact[s]",
          "to [the|my] contact (information|info|details|card)", "[as] a [new] contact",
          "as [my|new] contact", "to (his|her|their) contact", "(to|in|into) [my|the] (<email>|mailing) list"]
        silent: yes
    asides: ["(to|in) (my|the) list", this, that, it, "(him|her|them)",
      "with (this|that|the following) (<email> [address]|address)"]
