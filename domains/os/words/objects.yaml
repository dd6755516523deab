# What commands work on: the noun phrase for files, destinations and orders.
fillers:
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
