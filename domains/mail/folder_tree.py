"""Which folders a mailbox has, what they are called, and where a new one goes."""

import base64
import contextlib
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from multipar import CommandError
from multipar.domains.disk import sync
from multipar.domains.mail.maildir import is_maildir
from multipar.domains.mail.mbox import is_mbox
from multipar.text import fold

INBOX, ARCHIVE, SENT, DRAFTS = "Inbox", "Archive", "Sent", "Drafts"
OUTBOX, TRASH, JUNK = "Outbox", "Trash", "Junk"

_NAME = re.compile(r"\w[\w &'+,()-]{0,99}")
# Servers keep their standard folders under "[Gmail]" or "INBOX". Elsewhere they are the user's.
_NAMESPACE = re.compile(r"^(\[[^]]*\]|INBOX)[./]", re.IGNORECASE)
_PARTS = ("cur", "new", "tmp")
_DEEPEST = 6


class Tree:
    """The folders of the mailbox at `path`: a Maildir, an mbox, or a directory with an Inbox.

    `home` is where the other folders are, if not in the usual place. `role` gives the standard
    name of a folder such as "Sent Items".
    """

    def __init__(
        self,
        path: Path,
        home: Path | None = None,
        role: Callable[[str], str | None] = lambda _: None,
    ) -> None:
        self._role = role
        self.inbox = _find_inbox(path)
        # Maildir++ keeps its folders inside the inbox, each with a dot before its name.
        self._prefix = "." if home is None and is_maildir(path) else ""
        self.home = home or (path if path.is_dir() else path.with_name(f"{path.name}.folders"))

    def paths(self) -> dict[str, Path]:
        """The folders that exist, by name."""
        found = {INBOX: self.inbox}
        for path in _folders_in(self.home, _DEEPEST):
            if path != self.inbox:
                name = path.relative_to(self.home).as_posix().replace(".sbd/", "/")
                found.setdefault(_decoded(name.removeprefix(self._prefix)), path)
        # What the server keeps comes before a look-alike, such as "Deleted Items" beside it.
        for name in sorted(found, key=lambda name: not _NAMESPACE.match(name)):
            if (role := self._role(_NAMESPACE.sub("", name))) and role not in found:
                found[role] = found.pop(name)
        return found

    def named(self, name: str) -> str | None:
        """The folder of this name, in any case, or the only one whose name ends in it."""
        paths = self.paths()
        if name in paths:
            return name
        wanted = _levels(name)
        alike = [known for known in paths if _levels(known) == wanted]
        if not alike and (role := self._role(_NAMESPACE.sub("", name))):
            return role if role in paths else None
        alike = alike or [known for known in paths if _levels(known)[-len(wanted) :] == wanted]
        if len(alike) > 1:
            raise CommandError(f"{name} could be {' or '.join(alike)}. Give the whole name.")
        return alike[0] if alike else None

    def is_standard(self, name: str) -> bool:
        """Whether this is a folder that every mailbox has, if only once it is first used."""
        return self._role(name) == name

    def own_names(self) -> list[str]:
        """What the user may call the folders that are not standard."""
        names = [name for name in self.paths() if not self.is_standard(name)]
        ends = (re.split("[./]", name.removesuffix(".mbox"))[-1] for name in names)
        return sorted({*names, *(end for end in ends if end[:1].isalpha() and not self._role(end))})

    def check_name(self, name: str) -> None:
        """Raise unless a new folder can have this name."""
        if not _NAME.fullmatch(name) or (not self._prefix and name in _PARTS):
            raise CommandError(
                f"{name!r} cannot be a folder's name. Use letters, digits and spaces."
            )

    def create(self, name: str) -> Path:
        """Make an empty folder that only its owner can read, or finish making one."""
        self.check_name(name)
        path = self._place(name)
        self.home.mkdir(0o700, parents=True, exist_ok=True)
        if self.inbox.is_dir():
            for directory in (path, *(path / part for part in reversed(_PARTS))):
                directory.mkdir(0o700, exist_ok=True)
        else:
            path.touch(0o600, exist_ok=False)
        if self._prefix:
            (path / "maildirfolder").touch(0o600)
        sync(self.home)
        return path

    def tidy(self, name: str) -> None:
        """Remove a Maildir that is half made, or half removed."""
        if name not in self.paths() and self._place(name).is_dir():
            self.remove_if_empty(name)

    def remove_if_empty(self, name: str) -> bool:
        """Remove a folder, unless it holds mail or the files of another program."""
        path = self.paths().get(name, self._place(name))
        if not path.is_dir():
            if is_empty := not path.stat().st_size:
                path.unlink()
            return is_empty
        inside = sorted(path.rglob("*"))
        if any(x.parent != path or x.name not in (*_PARTS, "maildirfolder") for x in inside):
            return False
        for entry in (*inside, path):
            (entry.rmdir if entry.is_dir() else entry.unlink)()
        return True

    def _place(self, name: str) -> Path:
        return self.home / (f".{_encoded(name)}" if self._prefix else name)


def _folders_in(directory: Path, depth: int) -> Iterator[Path]:
    """Inside a Maildir, a file is some program's notes and never an mbox."""
    is_inside = is_maildir(directory)
    for path in sorted(directory.iterdir()) if depth and directory.is_dir() else ():
        with contextlib.suppress(PermissionError):
            if is_maildir(path) or (not is_inside and _is_folder(path)):
                yield path
            if not (path.name in _PARTS or path.name.startswith(".") or path.is_symlink()):
                yield from _folders_in(path, depth - 1) if path.is_dir() else ()


def _is_folder(path: Path) -> bool:
    """Locks, indexes and half-written copies lie beside mbox files, and have a suffix."""
    suffix = Path(_NAMESPACE.sub("", path.name) if path.name[0] == "[" else path.name).suffix
    return is_maildir(path) or (suffix in ("", ".mbox") and is_mbox(path))


def _find_inbox(path: Path) -> Path:
    if is_maildir(path) or is_mbox(path):
        return path
    for inner in sorted(path.iterdir()) if path.is_dir() else ():
        if fold(inner.stem) == fold(INBOX) and _is_folder(inner):
            return inner
    raise CommandError(
        f"{path} is not a Maildir, an mbox file, or a directory with an {INBOX} of either kind."
    )


def _levels(name: str) -> list[str]:
    return re.split("[./]", fold(name).removesuffix(".mbox"))


def _encoded(name: str) -> str:
    """A name in the modified UTF-7 of IMAP (RFC 3501, 5.1.3): "B&APw-ro" for "Büro"."""

    def shifted(run: re.Match[str]) -> str:
        data = b"" if run[0] == "&" else run[0].encode("utf-16-be", "replace")
        return f"&{base64.b64encode(data, b'+,').decode().rstrip('=')}-"

    return re.sub("&|[^ -~]+", shifted, name)


def _decoded(name: str) -> str:
    """The reverse. A name that no server would have written, such as "R&D", stays as it is."""

    def plain(run: re.Match[str]) -> str:
        return base64.b64decode(f"{run[1]}==", b"+,").decode("utf-16-be") or "&"

    try:
        text = re.sub("&([A-Za-z0-9+,]*)-", plain, name)
    except ValueError:
        return name
    return text if _encoded(text) == name else name
