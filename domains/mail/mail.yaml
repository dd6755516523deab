multipar: 1
name: mail

rules:
  mail: [message, email, e mail, mail, mail message, "(email|e mail) message", gmail]
  mails: [messages, emails, e mails, mails, "(mail|email|e mail) messages", correspondence]
  email: [email, e mail, mail]
  mailbox: [inbox, in box, mailbox, mail box, "<email> (inbox|box|account)", gmail account]
  book: [contacts, contact, "contact[s] list", "(address|phone|contact) book", phonebook,
    list of contacts, "(email|phone) contacts", "email contact[s] list"]
  show: [show, display, list, get, give, find, fetch, view, check, see, tell me, bring up, pull up,
    look up, "search [for]", "look (for|at)", "check (for|on|out)", retrieve, locate, provide, know,
    let me know, "(tell me|know|let me know) about", "find out [about]",
    "look (in|into|through)", pull, grab, bring, load, review, browse, present]
  came: [received, arrived, came, come, sent, written, delivered, came in, come in]
  field: ["subject [line|lines]", subjects, "sender[s]", name, title, "content[s]", text, summary, gist]
  someone: ["[a|an|this|that|the|my|another] [new|following] (address|email (address|id)|contact|person|recipient)",
    "(a new|this|that) <email>"]
  way: [name, number, phone, phone number, address, email, e mail, email address, email id, contact email]
  called: [named, called, "by the name [of]", with the name, under the name]
  containing: ["containing [the word[s]]", mentioning, "that (mention|mentions|contain|contains)",
    "with the word[s]"]
  attaching: [attaching, "[and] attach [the file[s]]", "with [the] (attachment[s]|file[s])"]
  # Words of this file that can be a topic too: "the report".
  also_topics: ["(report|invitation|reminder|note|summary|review|test|list|update)[s]",
    daily, weekly, monthly, birthday, work, office, business, phone, account, card]
  # The back end reads these six, to learn how many messages are meant, and among which.
  single: [message, it, one, "(the|this|that|an) (email|e mail|mail|reply|response)"]
  several: [<mails>, <mailbox>, them, these, those, ones, replies, responses, everything,
    "(my|new|unread) mail"]
  pointing: [them, these, those]
  by_age: [oldest, earliest]
  among: [the one, the ones]
  named: [folder, <mail>, <mails>, <mailbox>, them, these, those]

fillers:
  # An application fills these two at run time.
  contacts: []
  own_folders: []
  # Only where all talk is of mail is "the invoice" a message, and "search for pizza" a command.
  # The shell puts any name and any text in place of these two.
  topics: []
  search_text: []

  address: {pattern: {regex: '[^\s@<>,;]+@[^\s@<>,;]+', spoken: yes}}
  person: {one_of: [address, {name: {known: contacts}}]}
  acquaintance: {name: {known: contacts, familiar: yes}}
  # "Who is Ana?" is about the address book, and "who is Ana Ivanovic?" probably is not.
  first_name: {name: {known: contacts, familiar: yes, longest: 1}}
  recipient:
    one_of: [person, [{value: me, say: [myself]}, {value: all, say: ["all [[of] my contacts]", everyone, everybody]}]]
  phone: {pattern: '\+?\(?\d[\d()./ -]{4,}\d'}
  subject: {text: {guarded: yes}}
  body: {text: {rest: yes}}
  # With a dot or a slash, a word is a file's name. One with an @ is an address.
  file: {pattern: '[^@]*(\.[A-Za-z]\w{0,7}|/[^@/]+)'}
  path: {pattern: '.+'}
  places: {places: }
  place: {number: {low: 1, high: 1000}}
  several: {number: {low: 2, high: 1000}}
  end: [{value: 1, say: [first]}, {value: -1, say: [last]}]
  date: {date: }
  age: {date: {age: yes}}
  date_range:
    grammar:
      rules: |
        Range -> "between" Since "and" Through | From Since Until Through | Since Until Through
        From -> "from" | "since"
        Until -> "to" | "until" | "till" | "through" | "thru" | "up" "to" | "up" "until"
        Since -> "{date}"
        Through -> "{date}"
      cases: {Since: since, Through: through}
  standard_folders:
    - {value: Inbox, say: ["<mailbox> [folder]"]}
    - {value: Archive, say: ["archive[s] [folder]"]}
    - {value: Sent, say: ["sent (folder|items|box|mail folder|mail|messages)"]}
    - {value: Outbox, say: ["outbox [folder]", unsent messages]}
    - {value: Drafts, say: ["drafts [folder]"]}
    - {value: Trash, say: ["(trash|bin|deleted items|deleted messages) [folder]"]}
    - {value: Junk, say: ["(junk|spam) [folder]", "junk <email>"]}
  folder: {one_of: [standard_folders, own_folders]}
  any_folder: {name: {known: folder}}
  status:
    - {value: unread, say: [unread, new, unopened, unseen, fresh, incoming]}
    - {value: read, say: [read, seen, opened]}
    - {value: flagged, say: [flagged, starred, important, urgent, priority]}
    - {value: unflagged, say: [unflagged, unimportant]}
    - {value: answered, say: [answered]}
    - {value: unanswered, say: [unanswered]}

  # Messages that exist.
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

  # The message that is being written.
  draft:
    noun:
      heads:
        - "(<mail>|<mails>)"
        - "(note|letter|memo)"
        - "(draft|<email> draft)"
      cases:
        kind: {filler: [new, short, brief, test, following, reminder, another, blank, urgent, group,
          follow up, thank you, birthday, invitation, personal, formal, fresh], silent: yes, repeatable: yes}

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
  send:
    description: Write a new message.
    examples: [send a message to Ana about lunch saying see you at noon]
    heads:
      - {say: ["send [off|out]"]}
      - "(mail|email|e mail|message)"
      - {say: [write, create, start, begin, make, prepare, shoot, drop, dictate, type, set up, post,
          "(start|begin) (writing|composing)", write up], needs: [draft]}
      - "(compose|draft|write to|(write|compose|draft|create) and send)"
      - {say: ["[open a] new <mail> to"], needs: [to]}
      - {say: [ask, inform, notify, contact, reach, let], needs: [channel]}
      - {say: [tell, ask, inform, let], needs: [body]}
    cases:
      draft: {filler: draft, silent: yes}
      to:
        filler: recipient
        markers: [to, for, to <someone>, "to all [of]"]
        positions: [indirect]
        required: yes
        repeatable: yes
        question: Who should get it?
      self: {filler: [{value: me, say: to me}], into: to, repeatable: yes}
      cc: &cc
        filler: person
        markers: [cc, "[with a] (copy|cc) to", copying, copy]
        repeatable: yes
      subject:
        filler: subject
        markers: [about, regarding, concerning, re, "[with [the|a]] subject [line] [of|as|is]",
          titled, entitled, "(asking|ask [him|her|them]) about"]
      bcc: &bcc
        filler: person
        markers: [bcc, "[with a] (bcc|blind copy) to", "blind (copy|copying|cc)"]
        repeatable: yes
      attach: &attach
        filler: {forms: ["<attaching> {path}", "[with] {file} [attached]"]}
        repeatable: yes
      text_file: &text_file {filler: file, markers: ["with the (text|body|content[s]) (from|of|in)"]}
      editor: &editor {markers: ["(in|with|using) [the|my|an] editor"]}
      purpose: {filler: {text: {strict: yes}}, markers: [for, "on"], into: subject}
      body: &body
        filler: body
        markers: ["saying [that]", that, "(that|which) says", "[to|and] say [that]", "(stating|writing) [that]",
          "[with [the]] (body|text|content)", "with the (message|words|answer)", with the following,
          "with the following (message|text|content)", "(asking|ask|to ask) [him|her|them]",
          "(telling|tell|to tell|informing|to inform|reminding|to remind) (him|her|them) [that]",
          "(letting|let|to let) (him|her|them) know [that]", "and write [that]",
          "(telling|to tell|informing) [that]", as follows, "know [that]"]
      channel: {markers: ["[know] (by|via|through|over|in an) <email>"], silent: yes}
    asides: [to <someone>, to someone, back, out, over, "off"]

  reply:
    description: Answer a message.
    examples: [reply to Ana's last message saying yes]
    heads:
      - "reply [back]"
      - {say: ["respond [back]", answer, write back], needs: [message, to, body]}
      - "(send|write|compose|draft|create|start|email|make) [a|an|the|my|this] (reply|response|answer)"
      - "(send|write) [an] <email> (reply|response)"
      - "(open|give) [a|an] (reply|response|answer)"
      - "(send|write) [a|an|this] <email> (to reply|in reply|in response)"
      - "reply (by|via|with an) <email>"
    cases:
      message: {filler: messages, markers: [to, for, "on"], positions: [bare]}
      to: {filler: recipient, markers: [to], positions: [indirect], repeatable: yes}
      cc: *cc
      bcc: *bcc
      attach: *attach
      text_file: *text_file
      editor: *editor
      body: *body

  forward:
    description: Pass a message on.
    examples: [forward the last message from Ana to Bo and Cy]
    heads: [forward, {say: ["pass (on|along)", resend], needs: [message]},
      {say: [send], needs: [message.from, message.position, message.recent]}]
    cases:
      message: {filler: messages, required: yes}
      to: {filler: recipient, markers: ["[on] to"], positions: [indirect], required: yes,
        repeatable: yes, question: "Who should get it?"}
      self: {filler: [{value: me, say: to me}], into: to, repeatable: yes}
      cc: *cc
      bcc: *bcc
      attach: *attach
      text_file: *text_file
      editor: *editor
      body: *body

  amend:
    description: Add to the message that you are writing.
    examples: [attach report.pdf, bcc Cy, edit the text]
    heads:
      - {say: ["attach [the file[s]]"], needs: [attach]}
      - {say: ["[add] cc"], sets: {header: cc}, needs: [people]}
      - {say: ["[add] bcc"], sets: {header: bcc}, needs: [people]}
      - {say: ["(set|change) the subject"], needs: [subject]}
      - {say: ["edit (it|[the] (text|body))"], sets: {editor: true}}
    cases:
      attach: {filler: file, repeatable: yes}
      people: {filler: person, repeatable: yes}
      subject: {filler: {forms: ["to {body}"]}}

  add_line:
    description: Add a line to the message that you are writing.
    examples: [add a line saying see you there]
    heads: [{say: ["add [a|another] line"], needs: [body]}]
    cases:
      body: {filler: body, markers: ["saying [that]"], positions: [bare]}

  post:
    description: Send what waits in Drafts or the Outbox.
    examples: [send the outbox, send draft 2]
    heads: [{say: ["send [off|out]", flush, "send (what|whatever) (is|waits) [waiting] in"],
      needs: [message.folder, message.shelved]}]
    cases:
      message: {filler: messages, required: yes}

  search:
    description: Look in every folder but Trash and Junk, as in "search for invoice".
    harmless: yes
    heads: [{say: ["search [everywhere|[my|the|all] (<email>|<mails>)]"], needs: [topic]}]
    cases:
      topic: {filler: {forms: ["for {search_text}"]}}
      folder: {filler: folder, markers: [in], positions: [bare]}

  list_folders:
    description: List the folders.
    examples: [list folders]
    harmless: yes
    heads: ["[show|list|display] [me] [all] [my|the] [<email>] folders"]
    questions: ["(what|which|how many) folders [are there|do i have]"]

  make_folder:
    description: Make a folder.
    examples: [create a folder called Receipts]
    heads: [{say: ["(create|make|add) [a|the] [new] folder", new folder], needs: [folder]}]
    cases:
      folder: {filler: any_folder, markers: [<called>, for], positions: [bare]}

  list:
    description: List messages.
    examples: [show unread messages from Ana, "did Ana write today?", "any new mail?"]
    harmless: yes
    implied: yes
    heads:
      - {say: [<show>, refresh, update, sync, scan, go to, go through, let me know of,
          "[give me an] update (on|about|of)", "(inform|notify|update) me (of|about|on)"],
         needs: [message]}
    questions:
      - {say: ["[is there] anything (new|unread)"], sets: {message: {}, unread: true}}
      - {say: [<exists>, "(what|which) [are|were]", "(has|have|did|was|were) any", "(has|have|did) (the|my)", "i (have|got|received) any", is any,
          are any, "what is (in|new in)"], needs: [message]}
      - {say: ["(is there|any) [a] (reply|response)"], sets: {message: {}}}
    cases:
      message: {filler: messages, required: yes}
    asides: [me, us, "(the|a) list of", "[my|the] (<email>|<mails>|<mailbox>|gmail) for",
      "my (email|emails|mail|inbox) [to see] if (there (is|are)|i (have|got))",
      "and (tell me|let me know|show me)", "[the] <field> (of|from|in|and)", "[the] status of", or not, what is in]

  read:
    description: Show what a message says.
    examples: [read the second message]
    harmless: yes
    heads:
      - {say: ["read [out|aloud]", "open [up]", "play [back]", hear, listen to, print], needs: [message]}
      - {say: ["next [one]"], sets: {message: {}, next: true}}
      - {say: [next unread], sets: {message: {status: [unread]}, next: true}}
      - {say: ["previous [one]"], sets: {message: {}, next: false}}
    questions:
      - {say: ["what (is|was) (the|my)", what does, what did,
          "(when|who) (is|was) (the|my)"], needs: [message]}
    cases:
      message: {filler: messages, required: yes}
    asides: ["[to] me", aloud, out loud, out, say, about, from, "[the] <field> (of|from|in|and)"]

  count:
    description: Count messages.
    examples: ["how many unread messages do I have?"]
    harmless: yes
    heads: [{say: [count, "(show|tell|give) [me] the number of", number of], needs: [message]}]
    questions: [{say: [<how_many>], needs: [message]}]
    cases:
      message: {filler: messages, required: yes}

  delete:
    description: Move messages to the trash.
    examples: [delete the messages from Bo]
    destructive: yes
    heads: [delete, remove, erase, trash, bin, discard, "throw (away|out)", get rid of,
      {say: [empty, "clear [out]"], needs: [message.folder, message.shelved]}]
    cases:
      message: {filler: messages, required: yes}

  restore:
    description: Put messages from the trash back where they were.
    examples: [restore the message from Bo]
    heads:
      - {say: [restore, undelete, recover, "(put|bring|move|get) back"], needs: [message]}
      - {say: [unarchive], sets: {source: Archive}}
    cases:
      message: {filler: messages, required: yes}
      folder: {filler: any_folder, markers: ["(to|into) [the|my]"]}

  undo:
    description: Take back the last change.
    examples: [undo]
    heads: ["[oops] undo [that|it|this|[the|my] last (change|command|action|move|delete|thing|one)]"]

  move:
    description: Move messages to a folder.
    examples: [move the last message to Archive]
    heads:
      - {say: [move, put, file, transfer], needs: [message]}
      - {say: [archive], sets: {folder: Archive}}
      - {say: [mark, flag, report], needs: [spam]}
      - {say: [send], needs: [shelf]}
    cases:
      message: {filler: messages, required: yes}
      folder: &to_folder
        filler: any_folder
        markers: ["(to|into|in|under) [[the|my|a] [new] folder [<called>]]"]
        required: yes
      spam: {filler: [{value: Junk, say: [spam, junk]}], markers: [as], into: folder}
      shelf: {filler: {forms: ["to [the|my] {standard_folders}"]}, into: folder}
    asides: [folder]

  save_attachments:
    description: Save the files of messages, by default in the current directory.
    examples: [save the attachments of message 2 to ~/Downloads]
    heads: [{say: [save, download, extract], needs: [files, name, word]}]
    cases:
      files: {filler: attachments, merge: yes}
      name: {filler: file}
      word: {filler: {forms: ["[the|its] {topics:name} (from|of|in) {messages:message}"]}, merge: yes}
      message: {filler: messages, markers: [from, of, in, "on"]}
      directory: {filler: {forms: ["(to|into|under) [the|my] [folder|directory] {path}"]}}

  save:
    description: Keep a copy of messages in a folder.
    examples: [save the message from Ana]
    heads: [save, {say: [store, copy], needs: [message]}]
    cases:
      message: {filler: messages, required: yes}
      folder: {<<: *to_folder, required: no}
    asides: [folder]

  mark:
    description: Mark messages as read, unread or flagged.
    examples: [mark all messages as read]
    heads:
      - mark
      - {say: [flag, star], sets: {status: flagged}, needs: [message]}
      - {say: [unflag, unstar, "(remove|clear) [the] (flag|star)[s] (from|on)"], sets: {status: unflagged}}
    cases:
      message: {filler: messages, required: yes}
      status:
        filler: {one_of: [status, [{value: unread, say: not read}]]}
        markers: [as]
        positions: [bare]
        required: yes
    asides: ["for (follow up|later)"]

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
