# The values of cases: people, texts, numbers, dates, folders and statuses.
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
