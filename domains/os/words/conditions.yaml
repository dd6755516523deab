# What a description may ask of a file: its place, name, size, age, owner or mode.
fillers:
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
