# Noun phrases for messages that exist, and for their attachments.
fillers:
  message:
    noun:
      heads:
        - <mail>
        - <mails>
        - say: ["[<email>] (replies|responses)", "(the|this|that|my|any) [<email>] (reply|response)"]
          sets: {reply: true}
        # To open or give "a reply" is to write one.
        - {say: ["[<email>] (reply|response)"], sets: {reply: true},
           needs: [from, mine, subject, folder, date, since, status, position, recent]}
        - {say: ["sent (<email>|messages|emails|mails|message)"], sets: {folder: Sent}}
        - "received (<email>|emails|mails|message|messages)"
        - {say: ["draft[s]"], sets: {folder: Drafts}}
        - {say: [<among>], needs: [from, subject, contents, date, attachment]}
        - {say: [items], needs: [folder]}
        - {say: [<mailbox>], sets: {folder: Inbox}}
        - {say: [anything, something, everything], needs: [from, subject, contents, folder]}
        - {say: ["(anything|something) new"], sets: {status: [unread]}, needs: [from, folder]}
      cases:
        from:
          filler: person
          markers: [from, "<came> (from|by)", by, of]
          positions: [possessive]
          question: From whom?
          verbs: [write, send, email, e mail, mail, message, "(reply|respond|answer|write) [back]",
            contact, forward, "get (back|in touch)", say, "(reply|respond) to"]
          repeatable: yes
          any_of: yes
          negatable: yes
        to:
          filler: person
          markers: [to, "(sent|addressed|written) to"]
          positions: [indirect]
          repeatable: yes
          any_of: yes
        subject:
          filler: subject
          markers: [about, regarding, concerning, re, "(pertaining|relating|related) to",
            "[with [the|a]] subject [line] [of]", on the subject of, titled, entitled]
          negatable: yes
        contents:
          filler: {forms: [{say: "<containing> {subject:subject}", sets: {in_text: true}}]}
          positions: [bare]
          merge: yes
          negatable: yes
        topic: {filler: topics, positions: [head]}
        qualifier: {filler: topics, repeatable: yes}
        file_name:
          filler: {forms: ["with [a|an|the] {topics} (attachment[s]|attached|file[s])"]}
          positions: [bare]
        folder: {filler: folder, markers: [in, from, "on", inside], negatable: yes}
        named_folder: {filler: any_folder, markers: ["(in|from) [the|my] folder"], into: folder}
        date:
          filler: date
          markers: [from, "on", in, within, during, over, for, of, at, dated]
          positions: [bare, possessive]
        since: {filler: date, markers: [since, newer than], question: "Since when?"}
        younger: {filler: age, markers: [newer than, younger than], into: since}
        older: {filler: age, markers: [older than], into: before}
        shelf:
          filler: [{value: Archive, say: archived}, {value: Trash, say: deleted},
            {value: Junk, say: [junk, spam]}]
          into: folder
        after: {filler: date, markers: [after], question: "After when?"}
        from_contacts: {markers: ["from [my] contacts"], negatable: yes}
        before: {filler: date, markers: [before, older than, prior to], question: "Before when?"}
        range: {filler: date_range, positions: [bare], merge: yes}
        status: {filler: status, repeatable: yes, negatable: yes}
        unread:
          filler:
            - value: unread
              say: ["i (have|did) not (read|seen|see|opened|open) [yet]",
                "since i last (checked|looked)", since my last check]
          positions: [bare]
          into: status
          repeatable: yes
        position:
          filler:
            one_of:
              - ordinal:
              - - {value: -1, say: [previous]}
                - {value: 1, say: [oldest, earliest]}
        number: {filler: {number: {low: 1, high: 1000}}, markers: [number], positions: [bare], into: position}
        next: {filler: [{value: true, say: [next]}], positions: [adjective, head]}
        # These stand in place of the noun. check.py lists them as the cases that they mean.
        nth: {filler: {ordinal: }, positions: [head]}
        ranked: {filler: {superlative: [newest, oldest]}, positions: [head]}
        stretch: {filler: {forms: ["{end:position} {several:count}"]}, positions: [head]}
        whole: {filler: [all, everything], positions: [head]}
        shelved:
          filler:
            one_of: [folder, [{value: Sent, say: [sent]}], {forms: ["{own_folders} folder", "folder {folder}"]}]
          positions: [head]
        recent:
          filler:
            - {value: true, say: [latest, recent, newest, "most (recent|current)", current]}
        count: {filler: {number: {low: 1, high: 1000}}}
        all: {filler: [{value: true, say: ["all [of]", every, each]}]}
        attachment: {markers: ["[with|having|has|have] [an|any] attachment[s]"], negatable: yes}
        sent:
          filler: [{value: Sent, say: [I, we]}]
          verbs: [send, write, email, e mail, mail, message, tell, reply to, write to, last email]
          into: folder
        in_sent: {filler: [{value: Sent, say: [sent]}], markers: [in], into: folder}
        # "that I got" narrows nothing down.
        mine: {filler: [I, we], verbs: [have, get, receive, miss], silent: yes}
      asides: ["[to] me", <came>, waiting, "(is|are) there", yet, so far, available, at all, to read,
        "(in|on) [my|the] (account|accounts|phone|email|e mail|gmail|mail)",
        "in (his|her|their) <mail>", "[to] my <mail>", "from (anyone|anybody|someone)", "i (should|need to) (read|see|know about)", coming in]

  # Messages by their numbers alone. As cases of the noun, numbers would be tried after every word.
  numbered:
    forms:
      - "[number] {place:lone}"
      - "[the|<mail>|<mails>] [number[s]] {places:places}"
      - "{place:lone} (in|from) [the|my] {folder:folder}"
      - "[<mails>] {places:places} (in|from) [the|my] {folder:folder}"
      - {say: "drafts {places:places}", sets: {folder: Drafts}}
  messages: {one_of: [message, numbered]}

  attachments:
    noun:
      heads: ["[its|their] (attachment[s]|[attached] file[s])"]
      cases:
        part: {filler: {ordinal: }}
        name: {filler: topics}
        all: {filler: [{value: true, say: ["all [of]", both]}]}
