# multipar parse examples/library.yml "could I keep Dune for another week"
version: "3.1"
nlu:
- intent: renew
  examples: |
    - renew [Middlemarch](title)
    - I need more time with [The Odyssey](title)
    - please extend my loan of [Moby Dick](title)
    - can I keep [Jane Eyre](title) a bit longer?
    - give me another week for [War and Peace](title)
    - push back the due date of [Frankenstein](title)
    - I haven't finished [Don Quixote](title), extend it
    - I'd like to hold on to [Emma](title) for longer
    - prolong the loan on [The Time Machine](title)
    - let me keep [Dracula](title) for two more weeks
- intent: reserve
  examples: |
    - reserve [Ulysses](title)
    - put [The Jungle Book](title) aside for me at the [main](branch) branch
    - I want to borrow [Treasure Island](title)
    - place a hold on [Hamlet](title)
    - can you get [Great Expectations](title) sent to the [harbour](branch) library?
    - put me on the waiting list for [Little Women](title)
    - order [Walden](title) to the [central](branch:main) branch
    - save a copy of [Peter Pan](title) for me
    - I'd like to pick up [The Trial](title) at the [campus](branch) branch
    - request [Persuasion](title) for collection at the [harbour](branch) branch
- intent: opening_hours
  examples: |
    - when are you open?
    - what time does the library close today?
    - opening hours of the [main](branch) branch
    - is the [harbour](branch) library open on Sunday?
    - how late can I come in?
    - when does the [campus](branch) branch open?
    - are you closed on holidays?
    - what are your hours?
    - is the [central](branch:main) library still open?
    - how early do the doors open?
- intent: fines
  examples: |
    - how much do I owe?
    - do I have any fines?
    - what are my late fees?
    - show the charges on my account
    - is there a penalty for my overdue books?
    - tell me what I have to pay
    - my outstanding balance, please
    - have I run up any fees?
- intent: lost_card
  examples: |
    - I lost my library card
    - I can't find my card
    - my card was stolen
    - I need a replacement card
    - my membership card has gone missing
    - how do I get a new card?
    - I have misplaced my pass
    - block my card and send me another
- synonym: main
  examples: |
    - central
    - downtown
- lookup: branch
  examples: |
    - main
    - harbour
    - campus
