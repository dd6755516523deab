"""One automaton for many templates, made deterministic only along the paths that are walked.

A `_State` says what is still to come, and a thread is a state with the unread letters of a
literal before it. A `Node` is a set of threads. Nothing is expanded: thirty optionals in a row
are thirty states, and a permutation gets a state for each subset that some sentence reaches.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from multipar.templates.letters import JOINT, MINUS, SPACE, letters_of
from multipar.text import notation
from multipar.text.parts import Group, Hole, Part, Parts, parts_in_turn
from multipar.text.tokens import is_unspaced

# Past this many nodes, they are all dropped and made again as needed, so that memory stays flat.
_MOST_NODES = 60_000
_MOST_NEXT_WORDS = 1500
_MOST_REMEMBERED = 32
"""A node keeps the symbols that lead nowhere too, until it has this many."""
# Stands beside a slot: a space that may be there or not, and has no effect on other spaces.
_ROOM = "\t"
_GAPS = SPACE + JOINT + _ROOM


class _State:
    """Each part that may come next, with the state after it, and the entries that end here."""

    __slots__ = ("edges", "ends")

    def __init__(self, edges: "dict[Part, _State]", ends: tuple[int, ...] = ()) -> None:
        self.edges = edges
        self.ends = ends


_Thread: TypeAlias = tuple[str, _State]


class Node(dict[str | Hole, "Node | None"]):
    """A place in the automaton. `node[symbol]` is the next place, or None.

    A symbol is a letter, a `Hole`, `SPACE` for the end of a word, or `JOINT` for what may be one.
    """

    __slots__ = (
        *("_automaton", "_loose", "_next_words", "_tight", "_words"),
        *("ends", "holes", "onward"),
    )
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(
        self, automaton: "Automaton", tight: Sequence[_Thread], loose: Sequence[_Thread]
    ) -> None:
        self._automaton = automaton
        self._tight = tight
        self._loose = loose
        self._next_words: list[tuple[str, Node]] | None = None
        self._words: dict[str, list[_Thread]] | None = None
        self.onward: dict[str | Hole, list[_Thread]] = {}
        """The threads that each symbol moves on."""
        self.ends: Sequence[int] = ()
        """The entries that are complete here."""
        self.holes: tuple[Hole, ...] = ()

    def __bool__(self) -> bool:
        return True

    def __missing__(self, symbol: str | Hole) -> "Node | None":
        if symbol in (SPACE, JOINT):
            loose = [*self._loose, *self.onward.get(SPACE, ())]
            node = self._automaton.node(self._tight if symbol == JOINT else (), loose)
        elif symbol in self.onward:
            node = self._automaton.node(self.onward[symbol], ())
        elif len(self) < _MOST_REMEMBERED:
            node = None
        else:
            return None
        return self.setdefault(symbol, node)

    @property
    def letters(self) -> list[str]:
        """The letters that may come next."""
        return sorted(s for s in self.onward if isinstance(s, str) and s not in (SPACE, MINUS))

    def after(self, letters: str) -> "Node | None":
        """Where these letters lead."""
        node: Node | None = self
        for letter in letters:
            node = node and node[letter]
        return node

    @property
    def words(self) -> Mapping[str, Sequence[_Thread]]:
        """Every word that may come next. It makes far fewer nodes than spelling each one would."""
        if self._words is None:
            words: dict[str, list[_Thread]] = {}
            for word, thread in self._word_ends():
                if word.strip(JOINT):
                    words.setdefault(word.strip(JOINT), []).append(thread)
            self._words = words
        return self._words

    def after_word(self, word: str) -> "Node":
        """Where one of `words` leads."""
        node = self._automaton.node((), self.words[word])
        assert node is not None
        return node

    def _word_ends(self) -> Iterator[tuple[str, _Thread]]:
        yield from (("", thread) for thread in self.onward.get(SPACE, ()))
        for letter in self.letters:
            for text, state in self.onward[letter]:
                word, space, rest = (letter + text).partition(SPACE)
                # A script without spaces would make one word of each whole sentence.
                if space or is_unspaced(word):
                    yield word, (rest, state)
                elif following := self._automaton.node([("", state)], ()):
                    yield from ((word + more, thread) for more, thread in following._word_ends())

    def ends_ahead(self) -> set[int]:
        """The entries that may yet be completed from here."""
        states = [state for _, state in (*self._tight, *self._loose)]
        seen = set(states)
        for state in states:
            unseen = set(state.edges.values()) - seen
            seen |= unseen
            states += unseen
        return {number for state in seen for number in state.ends}

    def next_words(self) -> "list[tuple[str, Node]]":
        """The ways to finish a word from here, the shortest first, each with the node after it."""
        if self._next_words is None:
            found, queue = [], [("", self)]
            for word, node in queue:
                if word and SPACE in node.onward and (after := node[SPACE]):
                    found.append((word, after))
                if len(queue) < _MOST_NEXT_WORDS:
                    queue += ((word + c, below) for c in node.letters if (below := node[c]))
            self._next_words = found
        return self._next_words


class Automaton:
    """Recognises any of its entries, each a part under a number. Threads may share it."""

    def __init__(self, entries: Iterable[tuple[int, Part]]) -> None:
        self._start = _State({})
        for number, part in entries:
            state = self._start
            for step in parts_in_turn(part):
                state = state.edges.get(step) or state.edges.setdefault(step, _State({}))
            state.ends += (number,)
        self._forget()

    def __contains__(self, node: Node) -> bool:
        return node._automaton is self

    def _forget(self) -> None:
        self._nodes: dict[tuple[frozenset[_Thread], frozenset[_Thread]], Node] = {}
        self._states: dict[tuple[Part, _State], _State] = {}
        self._parts = Parts()
        self._root = self._opened(Node(self, (), [("", self._start)]))

    @property
    def root(self) -> Node:
        """The node before the first letter."""
        if len(self._nodes) > _MOST_NODES:
            self._forget()
        return self._root

    def node(self, tight: Sequence[_Thread], loose: Sequence[_Thread]) -> Node | None:
        """The node of these threads. The `loose` ones start a word, and so pass over spaces."""
        if not (tight or loose):
            return None
        key = (frozenset(tight), frozenset(loose) if loose else _NO_THREADS)
        known = self._nodes.get(key)
        return known or self._nodes.setdefault(key, self._opened(Node(self, tight, loose)))

    def _opened(self, node: Node) -> Node:
        """Follow a node's threads up to the next letter, space or hole of each."""
        onward = node.onward
        stack = [(text, state, True) for text, state in node._loose] if node._loose else []
        for text, state in node._tight:
            if text and text[0] not in _GAPS:
                onward.setdefault(text[0], []).append((text[1:], state))
            else:
                stack.append((text, state, False))
        if stack:
            self._follow(node, stack)
        return node

    def _follow(self, node: Node, stack: list[tuple[str, _State, bool]]) -> None:
        onward = node.onward
        ends: set[int] = set()
        holes: set[Hole] = set()
        seen: set[tuple[_State, bool]] = set()
        while stack:
            text, state, is_loose = stack.pop()
            if text:
                first, rest = text[0], (text[1:], state)
                if first not in _GAPS:
                    onward.setdefault(first, []).append(rest)
                    continue
                if not is_loose:
                    onward.setdefault(SPACE, []).append(rest)
                if first == JOINT:
                    onward.setdefault(MINUS, []).append(rest)
                if is_loose or first != SPACE:
                    stack.append((*rest, is_loose or first == JOINT))
            elif (state, is_loose) not in seen:
                seen.add((state, is_loose))
                if state.ends:
                    ends.update(state.ends)
                    onward.setdefault(SPACE, []).append(("", self._end_of(state)))
                for part, after in state.edges.items():
                    if isinstance(part, str):
                        stack.append((letters_of(part), after, is_loose))
                    elif isinstance(part, Hole):
                        holes.add(part)
                        onward.setdefault(part, []).append((_ROOM, after))
                        onward.setdefault(SPACE, []).append(("", self._then(part, after)))
                    elif part.kind is notation.Choice:
                        stack += [
                            (letters_of(option), after, is_loose)
                            if isinstance(option, str)
                            else ("", self._then(option, after), is_loose)
                            for option in part.parts
                        ]
                    else:
                        stack += [("", inner, is_loose) for inner in self._entered(part, after)]
        node.ends = sorted(ends) if ends else ()
        node.holes = tuple(sorted(holes, key=lambda hole: hole.number)) if holes else ()

    def _end_of(self, state: _State) -> _State:
        if not state.edges:
            return state
        key = (_ROOM, state)
        return self._states.get(key) or self._states.setdefault(key, _State({}, state.ends))

    def _then(self, part: Part, after: _State) -> _State:
        key = (part, after)
        return self._states.get(key) or self._states.setdefault(key, _State({part: after}))

    def _entered(self, group: Group, after: _State) -> list[_State]:
        """The states that together stand for a sequence or permutation and what follows it."""
        if group.kind is notation.Sequence:
            for part in reversed(group.parts):
                after = self._then(part, after)
            return [after]
        states = [self._then(SPACE, after)] if all(map(_is_optional, group.parts)) else []
        for at, part in enumerate(group.parts):
            others = self._parts.group(group.kind, group.parts[:at] + group.parts[at + 1 :])
            # An optional part that is left out takes no turn, or every subset would be visited.
            said = self._without_empty(part)
            states.append(self._then(SPACE, self._then(said, self._then(others, after))))
        return states

    def _without_empty(self, part: Part) -> Part:
        if isinstance(part, Group) and _is_optional(part):
            return self._parts.group(part.kind, (option for option in part.parts if option != ""))
        return part


_NO_THREADS: frozenset[_Thread] = frozenset()


def _is_optional(part: Part) -> bool:
    return isinstance(part, Group) and part.kind is notation.Choice and "" in part.parts
