# The settings of the OS domain, and the rules that the files in words/ share.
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
