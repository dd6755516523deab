# The commands that find, read and file messages.
frames:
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
