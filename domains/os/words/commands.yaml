# The commands.
# No frame is `harmless`: any word can be a name here, so a doubtful reading is all too easy to find.
frames:
  find:
    description: Find files, here and in all the directories below.
    examples: [find pdf files larger than 2 MB that were not modified in the last 30 days]
    implied: yes
    heads: [find, "[recursively] <find> [recursively]", "(get|give|return|returns|report) [me]", "<show> [me] <listing>",
      "(perform|performs|do|run) [a] [recursive] search (for|of)", "(perform|performs)"]
    questions: ["where (is|are)", which, "what are", "(are|is) there", what, {say: ["(what|which) is"], needs: [files.top]},
      {say: ["what (takes|is taking|uses|is using) [up] the most space"], sets: {files: {type: file, top: {order: largest}}}}]
    cases:
      files: &files {filler: files, required: yes, question: "Which files?"}
      recent: {filler: {forms: [{say: ["{fetched:time}", "(was|has been) {time:time}"], sets: {type: file}}]}, into: files}
      order: &order {filler: order}
      details: &details
        markers: ["(with|and|showing|including) [their|the] [file] (size|sizes|date|dates) [and [their] (size|sizes|date|dates)]",
          with details, in detail, in long format]
    asides: [me, <listing>, "and (<show>|list) (their names|their paths|the results|the result)"]

  list:
    description: List a directory, or the files that fit a description.
    examples: [list src, list the hidden files in docs]
    heads: [list, "[recursively] (list|lists) [out] [recursively]", ls, {say: [sort, order], needs: [order]},
      "(<show>|list|tell) [me] what is [in] here", {say: [ls -l, ll], sets: {details: true}}]
    questions: ["what is [in] here", "what (do i have|have i got) [in] here", {say: [what is in], needs: [folder]}]
    cases:
      files: {filler: files}
      contents: &contents {filler: contents, into: files}
      folder: &known {filler: {forms: ["{known_folder:called}"]}, into: files}
      order: *order
      details: *details
    asides: [me, <listing>]

  show:
    description: Show what a file holds. Files that are only described are listed.
    examples: [show notes.txt, show the contents of all txt files]
    heads:
      - <show>
      - {say: [cat, read, open, "<show> [me] <contents>", "<show> [me] what is (in|inside)"], sets: {contents: true}}
    questions: [{say: ["what is (in|inside)"], sets: {contents: true}}]
    cases:
      files: *files
      order: *order
      details: *details
    asides: [me]

  count:
    description: Count files, or the lines, words or bytes in them.
    examples: ["how many python files are there?", count the lines in notes.txt]
    heads: [count, counts, "(<show>|count|get|find|tell) [me] the [total] (number|count) of"]
    questions: [how many]
    cases:
      files: *files
      unit:
        filler:
          - {value: lines, say: ["lines [are] [there] (in|of)", "lines (does|do)"]}
          - {value: words, say: ["words [are] [there] (in|of)", "words (does|do)"]}
          - {value: bytes, say: ["bytes [are] [there] (in|of)", "bytes (does|do)"]}
    asides: [are there, there are, do i have, have]

  search:
    description: Show the lines that hold a text.
    examples: [search for "TODO" in all python files]
    heads:
      - "grep [for]"
      - {say: ["(search|look) [for]"], needs: [clear, likely]}
      - {say: [find], needs: [clear]}
      - "(find|search for|<show>|list) [me] [all] [the] lines [that|which] (<contain>|with|<match>)"
    cases:
      text: {filler: word, required: yes, question: "Which text?"}
      files: {filler: {forms: ["(in|inside|within) {files}"]}}
      clear:
        filler: {forms: ["[the] (word|text|string|phrase) {word:text}", "{word:text} in {document:files}"]}
        positions: [indirect]
        merge: yes
      likely:
        filler:
          forms:
            - "{phrase:text} (in|inside|within) {files:files}"
            - "{word:text} (in|inside|within) {described:files}"
            - "[in|through] {files:files} for {phrase:text}"
            - "[in|through] {described:files} for {word:text}"
            - "[in|through] {document:files} for {word:text}"
            - "[in|through] {files:files} for [the] (word|text|string|phrase) {word:text}"
        positions: [indirect]
        merge: yes
      any_case: {markers: [<ignoring_case>]}

  disk_usage:
    description: Show how much of the disk files take up.
    examples: ["how big is docs?", show the disk usage of all log files]
    heads: ["[<show>|get|check|calculate|tell] [me] [the] [total] disk (usage|space used) [of|for|by|in]",
      "(<show>|get|check|calculate|tell) [me] the [total] size of", "[total] size of", du]
    questions: ["how (big|large) (is|are)", "how much [disk] space (does|do|is|are|is used by)", "what is the [total] (size|disk usage) of"]
    cases:
      files: {filler: files}
      folder: *known
    asides: [use, using, "(take|taking) [up]", occupy]

  compare:
    description: Show the differences between two files or directories.
    examples: [compare a.txt with b.txt]
    heads: [compare, compares, diff, "compare <contents>",
      "[<show>|find] [me] [the] (difference|differences) between"]
    questions: ["what (is|are) the (difference|differences) between"]
    cases:
      files: {filler: {one_of: [files, {forms: ["(<files>|<dirs>) {bare_paths:called}"]}]}, required: yes}
      with: {filler: target, markers: [with, to, against]}

  copy:
    description: Copy files.
    examples: [copy all pdf files to backup]
    heads: [copy, "[recursively] (copy|copies) [recursively]", cp, duplicate, make a copy of]
    cases:
      files: *files
      contents: *contents
      both: &both {filler: {forms: ["{source:files} {bare_path:to}"]}, positions: [indirect], merge: yes}
      to: &to {filler: target, markers: [to, into, over to, as], required: yes, question: "Where to?"}
      spaced: {filler: {forms: ["as {new_file:to}"]}, merge: yes}
      flat: &flat {markers: [side by side, flattened, "without their <dirs>"]}

  move:
    description: Move files.
    examples: [move the files older than 30 days to archive]
    destructive: yes
    heads: [move, moves, mv, "(find|search for|locate) and move", {say: [put], needs: [to]}]
    templates: ["put {files} (in|inside) {to}"]
    cases:
      files: *files
      contents: *contents
      both: *both
      to: *to
      flat: *flat

  rename:
    description: Give a file another name.
    examples: [rename notes.txt to ideas.txt]
    destructive: yes
    heads: [rename, renames, change the name of, {say: ["change [the] [file] (extension|extensions) (of|on|for)"], sets: {extension: true}},
      {say: [change], needs: [ending]}]
    cases:
      ending: {filler: new_ending, merge: yes}
      spaced: {filler: {forms: ["(to|as) {new_file:to}"]}, merge: yes}
      files: *files
      both: *both
      to: {<<: *to, question: "What should it be called?"}

  delete:
    description: Move files to the trash.
    examples: [delete the empty files except .gitkeep]
    destructive: yes
    heads:
      - delete
      - <delete>
      - "(find|search for|locate) and (delete|remove)"
      - {say: [clean up, clean out, clear out], needs: [files.extension, files.format, files.kinds, files.trait]}
      - {say: [move, moves, put, send, throw], needs: [trash]}
      - {say: ["recursively <delete>", "<delete> recursively"], sets: {recursive: true}}
    cases:
      files: *files
      contents: {filler: {forms: ["<contents> {held:in}"]}, into: files}
      here: {filler: {forms: [{say: ["this <dir>"], sets: {called: .}}]}, into: files}
      trash: {markers: ["<into> <trash>"], silent: yes}

  make_directory:
    description: Make directories, with any that are missing above them.
    examples: [make a directory called backup]
    heads: [make directory, "<create> [a|the] [new|empty|hidden] (<dir>|<dirs>|subdirectory) [named|called|to]", mkdir, "new <dir> [named|called]",
      {say: ["<create> [a|an|the] [new]"], needs: [labelled, spaced]}]
    cases:
      paths: &new {filler: path, required: yes, repeatable: yes, question: "What should it be called?"}
      labelled: {filler: {forms: ["{labelled_paths:paths} (<dir>|<dirs>)"]}, merge: yes}
      spaced: {filler: {forms: ["(named|called) {new_name}", "{new_name} <dir>"]}, into: paths, repeatable: yes}
      in: &parent {filler: {forms: ["(in|inside|under|within) {target}"]}}
    asides: ["as (needed|required|necessary)", "(with|including|creating|making) [any|its|all] [missing] (parents|parent directories|intermediate directories)",
      "if it does not [already] exist", here,
      "(and do not cause|without causing|without) an error if (it exists|they exist|it already exists)"]

  link:
    description: Make a symbolic link, or a hard one.
    examples: [make a link to notes.txt called today.txt]
    heads:
      - {say: ["<create> [a] [new] (<link>|link)"], needs: [target, name, first]}
      - {say: [link, symlink], needs: [source]}
      - {say: ["<create> [a] [new] hard[ ]link"], sets: {hard: true}, needs: [target, name, first]}
    cases:
      target: {filler: target, markers: [to, "(pointing|that points|which points) (to|at)", for, of], required: yes,
        question: "What should it point to?"}
      name: {filler: {forms: ["(named|called|as|at|from|with [the] (name|path)) {target}"]}}
      in: *parent
      source: {filler: {forms: ["{bare_path:target} (to|as) {target:name}"]}, merge: yes}
      first: {filler: bare_path, positions: [indirect], into: name}

  touch:
    description: Set the time of files to now. A named file that is missing is made.
    examples: [create an empty file called notes.txt]
    heads:
      - touch
      - "update [the] (timestamp|timestamps|time stamp|modification time) (of|on|for)"
      - {say: ["<create> [a|an|the] [new] [empty] (file|files) [named|called]"], needs: [new]}
    cases:
      files: *files
      new: {filler: {forms: ["{paths:called}"]}, positions: [indirect], into: files}

  change_mode:
    description: Change the permissions of files.
    examples: [change the permissions of notes.txt to 600, make all sh files executable]
    destructive: yes
    heads:
      - "(change|changes|set|sets) [the] [<mode>] [of|on|for]"
      - chmod
      - {say: ["recursively (change|set) [the] <mode> [of|on|for]"], sets: {recursive: true}}
      - {say: [make], needs: [quality]}
      - {say: [give, grant, add], needs: [granted]}
    cases:
      files: *files
      mode: {filler: mode, markers: ["[<mode>] to", to <mode>], positions: [indirect], required: yes,
        question: "Which mode, such as 644 or u+x?"}
      quality:
        filler:
          - {value: a+x, say: [executable]}
          - {value: a-x, say: ["(not|non) executable"]}
          - {value: a-w, say: [read only, readonly]}
          - {value: u+w, say: [writable, writeable]}
          - {value: go-rwx, say: [private]}
        into: mode
      granted:
        filler:
          - {value: a+x, say: ["(execute|executable|execution) <mode> [to]"]}
          - {value: a+r, say: ["read <mode> [to]"]}
          - {value: u+w, say: ["write <mode> [to]"]}
        into: mode
      recursive: {markers: [recursively]}
    asides: [of, "on", for]

  change_directory:
    description: Go to another directory.
    examples: [go to docs, go up]
    heads:
      - "cd [to|into]"
      - "(go|change|switch) [back] (to|into)"
      - "(change|switch) [the] [current|working] <dir> [to]"
      - enter
      - {say: ["go [back] up [a|one] [level|<dir>]", "up (a|one) (level|<dir>)"], sets: {to: ..}}
      - {say: ["[go] back", "go [back] to the previous <dir>"], sets: {to: "-"}}
      - {say: [go home], sets: {to: "~"}}
    cases:
      to: {filler: {one_of: [target, {pattern: '\.\.?'}]}, required: yes, question: "Which directory?"}

  undo:
    description: Take back the last change.
    examples: [undo]
    destructive: yes
    heads:
      - "(undo|revert) [that|this|it]"
      - "(undo|revert|take back) (the|my|that) [last] (change|command|action)"
      - {say: [forget the last change], sets: {forget: true}}

  show_directory:
    description: Show the current directory.
    examples: ["where am I?"]
    heads: [pwd, "<show> [me] [the] (current|working|current working) <dir>"]
    questions: [where am i, "(what|which) <dir> (am i in|is this)", "what is the (current|working|current working) <dir>"]
