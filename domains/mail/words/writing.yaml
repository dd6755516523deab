# The commands that write and send messages.
fillers:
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
