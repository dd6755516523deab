multipar: 1
name: os

# A word that is not understood could be a condition, so passing over it costs more than is allowed.
costs: {unknown_word: 12, borrowed_word: 7, unsure_level: 9, max_level: 9}

opposites: [[over, under], [above, below], [greater, smaller], [least, most], [start, end],
  [starts, ends], [sensitive, insensitive]]

rules:
  file: [file, filename, file name]
  files: [files, filenames, file names]
  dir: [directory, folder, dir]
  dirs: [directories, folders, dirs]
  subdirs: ["sub[ ](directories|directory|folders|folder|dirs)"]
  regular: [regular, normal, ordinary, plain, regular/normal, normal/regular]
  link: [symbolic link, symlink, sym link, soft link, softlink]
  tree: [<dir>, <dirs>, "[<dir>|subdirectory] (tree|trees|hierarchy|structure)", path, paths, partition]
  in: [in, under, from, inside, within, below, beneath, underneath, inside of, throughout,
    "(in|under|at) (and|or) (below|under|beneath)", "(starting|beginning) (from|at|in)",
    "(located|residing|reside|resides|found|present|stored|exist|exists|contained|kept) (in|under|within|below|at)",
    "(anywhere|somewhere) (in|under|below|within)"]
  with: [with, having, have, has]
  named: [named, called, "by [the] name [of]", "[<with>] [the|a] (name|names|filename|file name) [of|as]",
    "(named|called) (as|like)", of the name]
  its_name: ["[the|their|its|whose] (name|names)", "(the|their|its|whose|with) (filename|filenames|file name|file names)"]
  string: ["[the|a] (word|words|string|text|phrase|letter|letters|character|characters|substring|pattern|prefix|suffix|keyword|name|number)", a]
  contain: [contain, contains, containing, include, includes, including]
  start: ["(start|starts|starting|begin|begins|beginning|started|prefixed) (with|by|in)"]
  end: ["(end|ends|ending|ended|suffixed) (with|in|by|on)"]
  match: ["(match|matches|matching) [with]"]
  pattern: ["[the|a] [name|glob|shell|wildcard|filename] (pattern|patterns)"]
  extension: [extension, extensions, suffix, "(file|filename) (extension|extensions)", ending]
  more: ["(more|greater|larger|bigger|higher) than", over, above, exceeding, exceeds, exceed]
  less: ["(less|smaller|fewer|lesser|lower) than", under, below]
  at_least: [at least, atleast, "(greater|larger|bigger|more) than or equal to", a minimum of]
  at_most: [at most, "(less|smaller) than or equal to", up to, a maximum of]
  size: ["[<with>|of] [a|the] [file] (size|sizes) [of|is|are]"]
  mode: [permission, permissions, mode, "permission (bits|mode)", perms, access rights,
    "(file|access) (permission|permissions|mode)"]
  levels: ["[directory] (level|levels) [of <dirs>|of <subdirs>]"]
  ignoring_case: [ignoring case, "case[ ](insensitive|insensitively) [search|find|match|matching|manner]",
    "(ignoring|ignore|disregarding|regardless of|irrespective of|without regard to) [the] [letter] case",
    "(in|using|with) a case insensitive (manner|way|search|match)", in any case]
  show: [show, shows, display, displays, "print [out]", prints, output, view]
  find: [find, finds, locate, locates, "(search|searches|look|looks) [recursively] for", search, searches,
    look up, "(find|locate|search for) and (<show>|list)", look, "find out"]
  listing: ["[a|the] (list|listing) of", "[the] [full|complete|absolute] [file] (names|name|paths|path|pathname|pathnames|path names|location|locations) (of|for)",
    "[all] [the] (instances|occurrences) of"]
  delete: [delete, deletes, remove, removes, erase, trash, discard, wipe, purge, rm, unlink, get rid of, "throw (away|out)"]
  create: [create, creates, make, makes, add]
  with_contents: ["(and|with|including) (everything|all [the] files) (in|inside) it", "(and|with|including) [all] [of] its (content|contents|files)"]
  into: [to, into, in, over to, inside]
  trash: ["[the|my] (trash|trash can|trash bin|trashcan|recycle bin|recycling bin|wastebasket)", the trash folder]
  contents: ["[the] [entire|whole|full] (content|contents) of"]

fillers:
  # `load` puts the fillers for names in the place of these empty lists.
  word: []
  words: []
  globs: []
  phrase: []
  path: []
  paths: []
  bare_path: []
  bare_paths: []
  labelled_paths: []
  bare_folders: []
  documents: []
  new_name: []
  new_file: []
  topic: []
  kind_of_file: []
  kind_of_directory: []
  # Words that are taken for a name although they have a meaning, and words that never are.
  # After an everyday opening, a plain word is a name only if a file has it.
  usual_name: [old, daily, weekly, monthly, test, temp, tmp, backup, backups, config, data, src, lib,
    bin, dir, filename, logs, docs, documents, images, pictures, photos, music, videos, archive,
    scripts, foo, bar, parent, pattern, target, source, output, local, hello, users]
  everyday_opening: ["where (is|are)", what, what are, which, "(is|are) there", "how (big|large) (is|are)",
    how many, "(get|give|show|find|tell) me", get, give, open, read, report, return]
  no_name: [largest, biggest, smallest, newest, oldest, latest, big, large, small, huge, tiny, given,
    specified, duplicate, broken, whole, entire, current, empty, hidden, regular, normal, wrong, new,
    working, present, home, root, single]
  naming: [named, called]
  # Words of grammar that are common in a new name of several words.
  name_part: [my, old, new, first, last, final, other, january, february, march, april, may, june, july, august,
    september, october, november, december]

  number: {number: {low: 0}}
  amount: {number: {low: 0, step: }}
  octal: {pattern: '[0-7]{3,4}'}
  mode: {one_of: [octal, {pattern: '[ugoa]*[-+=][rwxXst]+(,[ugoa]*[-+=][rwxXst]+)*'}]}

  extension:
    [{value: txt, say: [txt, text, plain text]}, {value: py, say: [py, python]}, {value: rb, say: [rb, ruby]},
    {value: pl, say: [pl, perl]}, {value: js, say: [js, javascript]}, {value: sh, say: [sh, shell, shell script]},
    {value: md, say: [md, markdown]}, {value: h, say: [h, header]}, {value: cpp, say: [cpp, c++]},
    {value: conf, say: [conf, config, configuration]}, {value: tex, say: [tex, latex]},
    apk, bat, cc, cs, dat, db, dbf, dll, dmg, el, eps, epub, flv, hpp, ico, ipynb, ko, m4a, m4v,
    mpeg, mpg, o, odt, pem, pm, po, ppt, pptx, ps, psd, pyo, rst, rtf, scala, scss, tif, tiff, ts, tsv,
    ttf, war, webm, webp, wma, wmv, xz, aac, avi, bak, bmp, bz2, c, cfg, cgi, class, css, csv, deb, doc, docx, exe, flac, gif, gz,
    htm, html, ini, iso, jar, java, jpeg, jpg, json, log, mkv, mov, mp3, mp4, ogg, pdf, php,
    png, pyc, rar, rpm, rs, sql, sqlite, svg, swp, tar, tgz, tmp, toml, wav, xls, xlsx, xml,
    yaml, yml, zip, tar.gz, 7z, appimage, avif, crdownload, heic, ics, mobi, msi, ods, odp, opus, pkg,
    srt, torrent]

  # What stands at the head of a phrase for files.
  several:
    - {value: {type: file}, say: ["[<regular>] <files>"]}
    - {value: {type: directory}, say: [<dirs>, "[<dirs> and] sub[ ](directories|folders|dirs)", directory names]}
    - {value: {type: link}, say: ["<link>s", links]}
    - {value: {type: socket}, say: [sockets, socket files]}
    - {value: {type: pipe}, say: ["[named] pipes", fifos]}
    - value: {}
      say: ["(files|file) (and|or) (<dirs>|<dir>|<subdirs>)", "<dirs> (and|or) files", entries,
        "(files|file)/(directories|directory|folders|folder|dirs)", "(directories|folders)/files"]
  one:
    - {value: {type: file}, say: ["[<regular>] <file>"]}
    - {value: {type: directory}, say: [<dir>, subdirectory, subfolder]}
    - {value: {type: link}, say: [<link>, link]}
  genre:
    - {value: {type: file}, say: [archives, scripts, images, pictures, photos, documents, videos,
        "(source|image|archive|compressed|script|source code|audio|video|music) files"]}
  family:
    - {value: image, say: [images, pictures, photos, pics, "(image|picture|photo) files"]}
    - {value: video, say: [videos, movies, "(video|movie) files"]}
    - {value: audio, say: [songs, music, audio, "(audio|music|sound) files"]}
    - {value: document, say: [documents, document files]}
    - {value: spreadsheet, say: [spreadsheets, "(spreadsheet|excel) files"]}
    - {value: presentation, say: [presentations, powerpoints, "(presentation|powerpoint) files"]}
    - {value: archive, say: [archives, "(archive|compressed) files"]}
    - {value: installer, say: [installers, "(installer|installation|setup) files"]}
    - {value: ebook, say: [ebooks, e-books, ebook files]}
    - {value: screenshot, say: [screenshots, screen shots, screenshot files]}
  plural: [{value: pdf, say: [pdfs]}, {value: mp3, say: [mp3s]}, {value: mp4, say: [mp4s]}, {value: jpg, say: [jpgs]},
    {value: jpeg, say: [jpegs]}, {value: png, say: [pngs]}, {value: gif, say: [gifs]}, {value: zip, say: [zips]},
    {value: csv, say: [csvs]}, {value: iso, say: [isos]}]
  family_or_plural: {one_of: [family, plural]}
  kinds: {custom: kinds}
  member: [{value: image, say: [image, picture, photo]}, {value: video, say: [video, movie]}, {value: audio, say: [song]},
    document, spreadsheet, presentation, archive, installer, ebook, screenshot]
  superlative: {superlative: [largest, smallest, newest, oldest]}
  top:
    forms:
      - "[top] {superlative}"
      - {say: ["[{number:count}] most recently (modified|edited|downloaded|added)", "last [{number:count}] (modified|edited|downloaded)"],
         sets: {order: newest}}
  head:
    forms:
      - "{several}"
      - {say: ["{kinds:kinds}"], sets: {type: file}}
      - {say: ["{top:top} {extension:format}", "{top:top} {member:kinds} [file]", "{top:top} (download|one)",
          "{extension:format} [file] is the {top:top}", "{member:kinds} is the {top:top}", "file is the {top:top}"], sets: {type: file, single: true}}
      - {say: ["{top:top} (downloads|ones)"], sets: {type: file}}
      - "{globs:glob} [{ignoring_case}] [extension|format|type] {several}"
      - "{globs:glob} {genre}"
      - {say: ["{kind_of_file:glob} [<regular>] files"], sets: {type: file}}
      - {say: ["{kind_of_file:glob} files/directories"]}
      - {say: ["{kind_of_directory:glob} <dirs>"], sets: {type: directory}}
      - {say: ["{topic:glob} [files]"], sets: {type: file, any_case: true}}
      - "{extension:format} {genre}"
      - "{several} {globs:called}"
      - "{bare_paths:called}"
      - {say: ["{one} {bare_paths:called}", "{labelled_paths:called} {one}"], sets: {single: true}}
      - {say: ["{plural:format}"], sets: {type: file}}
      - {say: ["[<dir>] {bare_paths:called} <with_contents>"], sets: {single: true, recursive: true}}
      - {say: [dotfiles, dot files], sets: {type: file, glob: [".*"]}}

  # Where to look.
  known_folder:
    - value: .
      say: ["[the|a|my|your] (current|present|working|current working|present working) <tree>", "this <tree>", cwd]
    - {value: "~", say: ["[the|my|your|the user's|user's|the current user's|current user's] home <tree>", "(my|your) home"]}
    - {value: .., say: ["[the] parent (directory|folder)"]}
    - value: /
      say: ["[the|your|my|this] [entire|whole|complete|full|root] (system|file system|filesystem|computer|machine|disk|hard drive)",
        "[the] root [/] [<tree>]"]
  folders:
    forms:
      - "{known_folder}"
      - "[the] {bare_folders}"
      - "[the] [entire|whole] {labelled_paths} <tree>"
      - "[the] <tree> [named|called] {paths}"
  reach:
    - value: {recursive: true}
      say: ["(and|or) (below|beneath|under|down|deeper|downwards) [it]", downwards, "and (everything|all|[all] [the] <dirs>) (below|under|beneath) [it]",
        "(and|including|as well as|or) [in] [all|all of|any|any of] [its|the|their] <subdirs>"]
    - {value: {depth: 1}, say: [only, itself, alone]}
  place:
    forms:
      - "<in> {folders:folders} [{reach}]"
      - "[anywhere|everywhere] (on|of|across|at|through) {known_folder:folders} [{reach}]"
      - "of [the] {globs:folders} [<tree>]"
      - "of the {labelled_paths:folders} <tree>"
      - {say: ["(directly|only|immediately) <in> {folders:folders}"], sets: {depth: 1}}
      - "<in> {folders:folders} and {number:below} <levels> (down|below|deeper) [it]"
      - "[in|under|within] [a] (maximum|max|at most|up to|only) [of] {number:depth} <levels> (down|below|under|deep) [in|of|from] {folders:folders}"
      - "[in|under] {number:depth} <levels> down [in|of|from] {folders:folders}"
      - "[in|under] [a] (minimum|at least) [of] {number:least} <levels> (down|below|under|deep) [in|of|from] {folders:folders}"
      - "(starting|beginning) (from|at) (level|depth) {number:least} (of|in|under) {folders:folders}"
      - "at (level|depth) {number:level} of {folders:folders}"
      - {say: [here, in here], sets: {folders: .}}
      - {say: [everywhere, system wide], sets: {folders: /, recursive: true}}
  searched:
    forms:
      - "[in|through|under|within|inside|from] {folders:folders} [{reach}] [recursively] for"
      - "{place} [recursively] for"
      - "{folders:folders} up to [depth] [level] {number:depth} for"
  depth:
    forms:
      - say: ["(non|no|not) (recursively|recursive)", nonrecursively, "without (recursion|recursing)",
          "(not|without|do not) (descending|going|looking|searching|descend|go|look|search) [into|in] [the|any] <subdirs>",
          "(excluding|ignoring|but not|not) [in] [the|its] <subdirs>", "(at|on|in) the top level [only]"]
        sets: {most: 1}
      - "[in|to|at|with] [a] (maximum|max|at most|up to|no more than|not more than|within) [of] {number:most} <levels> [deep|down]"
      - "(to|up to|down to|with|at most) [a] [maximum|max] (depth|level|depth level) [of] {number:most} [<levels>]"
      - "(descending|going|searching) (at most|up to) {number:most} <levels> [deep|down]"
      - "(do not|without) (go|going|descend|descending|search|searching) (beyond|deeper than|more than) {number:most} <levels>"
      - "(at least|[with] [a] minimum [depth] [of]) {number:least} <levels> [deep|down]"
      - "(at|of) (depth|level) {number:exactly}"
      - "between [sub[ ]directory|directory] (level|levels|depth) {number:least} and {number:most}"
      - "exactly {number:exactly} <levels> (deep|down)"
      - "{number:exactly} <levels> deep"

  space: [{value: [" "], say: ["[a] (space|spaces|whitespace|white space|blank|blanks) [character|characters]"]}]
  fragment: {one_of: [space, {forms: ["[<string>] {words}"]}]}
  ignoring_case: [{value: {any_case: true}, say: [<ignoring_case>]}]
  name:
    forms:
      - "<named> {words:is}"
      - "(like|<match>) [<pattern>|the name] {words:is} [{ignoring_case}] [in <its_name>]"
      - "(<match>|<with>) [the|a] {ignoring_case} (pattern|name) {words:is}"
      - "<with> <pattern> {words:is} [in <its_name>]"
      - "[<with>] <its_name> (is|are|<match>|like) [<pattern>] {words:is}"
      - "{ignoring_case} name [is] {words:is}"
      - "[<with>] [a] [<its_name>] [that|which] <start> {fragment:starts} [{ignoring_case}] [in <its_name>]"
      - "[<with>] [a] [<its_name>] [that|which] <end> {fragment:ends} [{ignoring_case}] [in <its_name>]"
      - "[<with>] [a] [<its_name>] [that|which] <end> [the|a|an] <extension> {words:extension}"
      - "[<with>] [a] [<its_name>] [that|which] <end> [the|a|an] {words:extension} <extension>"
      - "[<with>] [a] <its_name> [that|which] (<contain>|has|have) {fragment:contains}"
      - "(<contain>|<with>) {fragment:contains} [{ignoring_case}] [somewhere|anywhere] (in|as part of) <its_name>"
      - "(<contain>|<with>) [the] {ignoring_case} {fragment:contains} in <its_name>"
      - "(<contain>|<with>) {fragment:starts} at the (beginning|start) of <its_name>"
      - "(<contain>|<with>) {fragment:ends} at the end of <its_name>"
      - "(<with>|of) [the|a|an] <extension> [of] {words:extension}"
      - "(<with>|of) [the|a|an] {words:extension} [{ignoring_case}] <extension> [in <its_name>]"
      - "(<contain>|<with>) {space:contains}"
      - "[the|their|its] <extension> (is|are) {words:extension}"
      - "<with> [the] prefix {words:starts}"
      - "of type {extension:extension}"
      - say: ["[<with>] <its_name> [that|which] (is|are|do|does) not [<match>] {words:is}",
          "[<with>] <its_name> [that|which] (do|does) not <start> {fragment:starts}",
          "[<with>] <its_name> [that|which] (do|does) not <end> {fragment:ends}",
          "[<with>] <its_name> [that|which] (do|does) not <contain> {fragment:contains}",
          "without {fragment:contains} in <its_name>",
          "without [the|a|an] <extension> {words:extension}", "without [the|a|an] {words:extension} <extension>"]
        sets: {negated: true}
  text:
    forms:
      - "(<contain>|mention|mentions|mentioning) [<string>] {word} [in them|inside]"
      - "<with> [the] (text|word|string|phrase) {word} (in them|inside)"

  size_unit:
    - {value: c, say: [bytes, byte, b, characters]}
    - {value: k, say: [k, kb, kib, "kilo[ ]byte[s]", "kibibyte[s]", kbytes]}
    - {value: M, say: [m, mb, mib, "mega[ ]byte[s]", "mebibyte[s]", "meg[s]", mbytes]}
    - {value: G, say: [g, gb, gib, "giga[ ]byte[s]", "gibibyte[s]", "gig[s]", gbytes]}
    - {value: b, say: ["block[s]"]}
  bytes:
    forms:
      - "{amount:count} {size_unit:unit}"
      - {say: ["a (kilobyte|kb)"], sets: {count: 1, unit: k}}
      - {say: ["a (megabyte|meg|mb)"], sets: {count: 1, unit: M}}
      - {say: ["a (gigabyte|gig|gb)"], sets: {count: 1, unit: G}}
  size_bound:
    forms:
      - "<more> {bytes:over}"
      - "<less> {bytes:under}"
      - "<at_least> {bytes:least}"
      - "<at_most> {bytes:most}"
      - "{bytes:least} or (more|larger|bigger|greater)"
      - "{bytes:most} or (less|smaller)"
      - {say: ["between {bytes:over} and {bytes:under}"], sets: {between: true}}
      - "(between|from) {amount:from} (and|to) {bytes:under}"
      - "[exactly|equal to] {bytes:exactly}"
  size:
    forms:
      - "[<size>|of|with|have|has] {size_bound} [in size|of size|size|large|big|long]"
      - {say: ["<size> (0|zero)", "[<with>|of] (zero|0) (size|length)"], sets: {exactly: {count: 0, unit: c}}}

  event:
    - value: modified
      say: ["[last] (modified|edited|updated|written|written to|touched|altered|downloaded|saved)", modified or created, created or modified,
        "[<with>] [a|the] [last] modification (time|date) [is|of]", "(content|contents|data) (was|were) [last] (modified|changed)"]
    - {value: accessed, say: ["[last] (accessed|read|opened|used)", "[<with>] [an|the] [last] access (time|date) [is|of]"]}
    - value: changed
      say: ["[last] changed", created, created or changed, changed or created,
        "[had] [their|its] [file] (status|metadata|meta information|inode) [was|were|has been] [last] (changed|modified)"]
  time_unit:
    - {value: minutes, say: ["minute[s]", "min[s]"]}
    - {value: hours, say: ["hour[s]", "hr[s]", h]}
    - {value: days, say: ["day[s]"]}
    - {value: weeks, say: ["week[s]"]}
    - {value: months, say: ["month[s]"]}
    - {value: years, say: ["year[s]"]}
  product: {pattern: '\d{1,5}\*\d{1,5}'}
  span:
    forms:
      - "{number:count} {time_unit:unit}"
      - "{product:count} {time_unit:unit}"
      - {say: ["(a|an) {time_unit:unit}"], sets: {count: 1}}
  date: {date: }
  age_bound:
    forms:
      - "<more> {span:over} [ago|back|before|earlier]"
      - "<at_least> {span:least} [ago|back]"
      # "Not used for more than a week" says the same as "used more than a week ago".
      - say: ["(in|for|since|within) <more> {span:over} [ago]", "(in|for) <at_least> {span:least}"]
        sets: {lasting: true}
      - "[in] <less> {span:under} [ago|back|before]"
      - "<at_most> {span:most} [ago|back]"
      - "{span:least} (or more|ago or earlier|ago or more) [ago]"
      - {say: ["between {span:over} [ago] and {span:under} [ago|back]"], sets: {between: true}}
      - "[between|from] {number:from} (and|to) {span:under} (ago|back)"
  period:
    forms:
      - "{age_bound}"
      - "{age_bound} (and|but) {age_bound}"
      - "(exactly|precisely) {span:exactly} [ago|back|before]"
      - "{span:exactly} (back|before|earlier)"
      - "(in|within|for|since) {span:under} [or more|or longer]"
      - "[in|within|during|over|for] [the] (last|past) {product:hours} hours"
      - "[in|within|during|on] {date:during}"
      - "(over|for) the (last|past) {span:under}"
      - "on the {date:during}"
      - "since {date:since}"
      - "after {date:after}"
      - "(before|prior to|earlier than) {date:before}"
      - "(after|since|later than|more recently than) [the] {reference:newer} [was [last] modified]"
      - "(before|earlier than) [the] {reference:older} [was [last] modified]"
  reference: {forms: ["{bare_path}", "file {path}"]}
  fetched: {forms: [{say: ["(did i|have i|i) (download|downloaded|save|saved|edit|edited) {period}"], sets: {of: modified}}]}
  time:
    forms:
      - "{fetched}"
      - "{event:of} {period}"
      - say: ["older than {span:over} [old]", "(newer|younger) than {span:under} [old]", "<more> {span:over} old",
          "<less> {span:under} old", "<at_least> {span:least} old", "[exactly] {span:exactly} old",
          "(newer|more recent|younger) than [the] {reference:newer}", "older than [the] {reference:older}",
          "since {date:since}", "newer than {date:after}", "(older than|from before) {date:before}", "from {date:during}"]
        sets: {of: modified}

  account: {forms: ["{word}", "[with] [the] (uid|gid|id) {word}"]}
  owner:
    forms:
      - "(owned by|belong to|belongs to|belonging to) [[the] (user|owner) [named]] {account}"
      - "(of|by|for|from|<with>) [the] (user|owner) {account}"
      - "[the] (owner|user) is {word}"
      - "<with> [the] (uid|user id) {word}"
  group:
    forms:
      - "(owned by|belong to|belongs to|belonging to|of|in|for|from|<with>) [the] group [named] {account}"
      - "(owned by|belong to|belongs to|belonging to) [the] {word} group"
      - "[the] group [owner] is {word}"
      - "<with> [the] (gid|group id) {word}"
  permission:
    forms:
      - "[<with>|of] [the|their] <mode> [of|is|are|set to|as|exactly] {octal}"
      - "[<with>|of] [the|an|a] [exactly] {octal} <mode>"
  kind: [{value: file, say: ["[<regular>] file", f]}, {value: directory, say: [<dir>, d]}, {value: link, say: [<link>, link, l]}]
  trait:
    - {value: empty, say: [empty, zero sized, blank]}
    - {value: hidden, say: [hidden]}
    - {value: visible, say: [visible]}
    - {value: executable, say: [executable, "<with> (execute|executable) <mode>"]}
    - {value: readable, say: [readable, "<with> read <mode>"]}
    - {value: writable, say: [writable, writeable, "<with> write <mode>"]}
    - {value: read_only, say: [read only, readonly]}
    - {value: world_writable, say: ["world (writable|writeable)", "(writable|writeable) by (everyone|all|other|others|the world)"]}
    - {value: world_readable, say: [world readable, "readable by (everyone|all|others)"]}
    - {value: setuid, say: ["(setuid|suid) [bit]", "<with> [the] (setuid|suid) [bit] [set]"]}
    - {value: setgid, say: ["(setgid|sgid) [bit]", "<with> [the] (setgid|sgid) [bit] [set]"]}
    - {value: sticky, say: ["sticky [bit] [set]", "<with> [the] sticky bit [set]"]}
    - {value: broken, say: [broken, dangling]}
  exceptions: {custom: exceptions}
  exception:
    forms:
      - "[but|and] (except|except for|excluding|exclude|other than|apart from|besides|ignoring|skipping) {exceptions:except}"
      - "(but|but not|and not|but keep|and keep|keeping|but leave|with the exception of) {exceptions:except}"

  # Files that exist, by their names or by a description.
  files:
    noun:
      heads:
        - items
        - {say: [everything, anything, all], sets: {all: true}}
        - {say: ["[<regular>] <file>"], sets: {type: file, single: true},
           needs: &identifying [all, top, name, format, size, time, owner, group, mode, trait, text, in, searched]}
        - {say: [<dir>, subdirectory], sets: {type: directory, single: true}, needs: *identifying}
        - {say: [<link>], sets: {type: link, single: true}, needs: *identifying}
        - {say: [those], needs: [name, size, time, owner, group, mode, trait, text, in]}
      cases:
        head: {filler: head, positions: [head], merge: yes}
        all: {filler: [{value: true, say: ["all [of]", every, each]}]}
        top: {filler: top}
        format: {filler: extension, into: extension, repeatable: yes, any_of: yes, negatable: yes}
        searched: {filler: searched, into: in, repeatable: yes}
        in: {filler: place, <<: &condition {positions: [bare], repeatable: yes, negatable: yes}}
        name: {filler: name, <<: *condition}
        text: {filler: text, <<: *condition}
        time: {filler: time, <<: *condition}
        group: {filler: group, <<: *condition}
        owner: {filler: owner, <<: *condition}
        possessor: {filler: {forms: ["{phrase} 's"]}, into: owner, repeatable: yes}
        size: {filler: size, <<: *condition, positions: [bare, adjective]}
        of_type: {filler: {forms: ["(of|with) [the] type {kind}"]}, positions: [bare]}
        mode: {filler: permission, <<: *condition, positions: [bare, adjective]}
        trait: {filler: trait, <<: *condition, positions: [bare, adjective]}
        depth: {filler: depth, positions: [bare]}
        except: {filler: exception, positions: [bare], merge: yes}
        any_case: {markers: [<ignoring_case>]}
        any_case_first: {filler: [{value: true, say: ["(<ignoring_case>) for"]}], into: any_case}
        same_case: {filler: [{value: false, say: ["case sensitive[ly]"]}], into: any_case, positions: [bare, adjective]}
        with_hidden: {markers: ["(including|even in|also in) [the] hidden (<dirs>|files|ones)"]}
        recursive: {markers: [recursively, recursive]}
        plain: {filler: [regular, normal, regular/normal, normal/regular, only, existing], silent: yes}
      asides: ["with [their|its] (full|absolute) (path|paths|names)", found]

  target:
    forms:
      - "{known_folder}"
      - "[the|a] [new] [<dir>|<file>|name] [named|called] {path}"
      - "[the|my|a new] {folder_name} <dir>"
      - "[the|a] [new] (<dir>|<file>) (named|called) {new_name}"
  folder_name: {one_of: [path, new_name]}
  # The check looks for these, to note that a destination is a directory.
  folder:
    forms:
      - {say: ["<into> [the|my|a] {folder_name:to} <dir>", "<into> [the|my|a] <dir> [named|called] {folder_name:to}"], sets: {folder: true}}
      - {say: ["<into> a new {folder_name:to} <dir>", "<into> a new <dir> [named|called] {folder_name:to}"], sets: {folder: true, new: true}}
  ending: {pattern: '\*?\.\w+'}
  # The check turns `implied` into `true`, or refuses it where a name is meant.
  new_ending: {forms: [{say: ["to {ending:to} [files|extension]", "to {extension:to} [files|extension]"], sets: {extension: implied}}]}
  order:
    - {value: largest, say: ["[sorted|ordered] by [file] size [descending]", "[[sorted] by size] (largest|biggest) first", "[sorted] [by size] [from] (largest|biggest) to smallest"]}
    - {value: smallest, say: ["[sorted|ordered] by size ascending", "[[sorted] by size] smallest first", "[sorted] [by size] [from] smallest to (largest|biggest)"]}
    - {value: newest, say: ["[sorted|ordered] by (date|time|age|modification date|modification time|date modified)", "[[sorted] by date] (newest|latest|most recent) first"]}
    - {value: oldest, say: ["[[sorted] by date] oldest first"]}
    - {value: name, say: ["(sorted|ordered) by name", "[sorted] alphabetically", in alphabetical order]}
  described: {custom: described}
  document: {forms: ["{documents:called}"]}
  source: {forms: ["{bare_path:called}"]}
  held: {forms: ["{folders:folders}"]}
  contents: {forms: [{say: ["<contents> {held:in}", "what is in {held:in}"], sets: {depth: {most: 1}}}]}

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
