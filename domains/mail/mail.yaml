# The rules that the files in words/ share.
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
  # Words of the domain that can be a topic too: "the report".
  also_topics: ["(report|invitation|reminder|note|summary|review|test|list|update)[s]",
    daily, weekly, monthly, birthday, work, office, business, phone, account, card]
  # The back end reads these seven, to learn how many messages are meant, and among which.
  single: [message, it, one, "(the|this|that|an) (email|e mail|mail|reply|response)"]
  several: [<mails>, <mailbox>, them, these, those, ones, replies, responses, everything,
    "(my|new|unread) mail"]
  pointing: [them, these, those]
  pointing_at_one: [this, that]
  by_age: [oldest, earliest]
  among: [the one, the ones]
  named: [folder, <mail>, <mails>, <mailbox>, them, these, those]
