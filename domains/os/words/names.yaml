# Names, values, and the nouns for kinds of files.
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
