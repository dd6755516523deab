"""The options of `multipar shell mail`, and the binding of each frame to its handler."""

import datetime
import email.utils
import functools
import os
import re
import shutil
import tempfile
import urllib.parse
from pathlib import Path

import click

from multipar import CommandError, Dialogue, Domain, FreeText, Name, OneOf, Values
from multipar.domains.journal import Journal
from multipar.domains.mail.contacts import AddressBook
from multipar.domains.mail.cues import Cues
from multipar.domains.mail.delivery import Delivery
from multipar.domains.mail.drafts import checked
from multipar.domains.mail.filing import Filing
from multipar.domains.mail.folder_tree import Tree
from multipar.domains.mail.history import History
from multipar.domains.mail.index import Index, usual_place
from multipar.domains.mail.mime import Address
from multipar.domains.mail.people import People
from multipar.domains.mail.selection import Selector
from multipar.domains.mail.smtp import PORTS, Server
from multipar.domains.mail.steps import Steps
from multipar.domains.mail.store import Store
from multipar.domains.mail.viewing import Viewing
from multipar.domains.mail.writing import Writing
from multipar.reading import indexes_of
from multipar.text.notation import expand

_PASSWORD = "MULTIPAR_SMTP_PASSWORD"
_SAMPLE_DATE = re.compile(rb"(?<=^Date: ).*", re.MULTILINE)


@click.command("mail", context_settings={"auto_envvar_prefix": "MULTIPAR"})
@click.option(
    "--mailbox",
    type=click.Path(exists=True, path_type=Path),
    help="A Maildir, an mbox file, or a directory of either. Without it, a sample is opened.",
)
@click.option(
    "--folders",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the folders other than the inbox are.",
)
@click.option(
    "--contacts",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The address book, as CSV or vCard. By default contacts.csv or .vcf, among the folders.",
)
@click.option("--from", "sender", envvar="EMAIL", metavar="ADDRESS", help="Your own address.")
@click.option("--smtp", metavar="HOST[:PORT]", help="Send by this server, not to the outbox.")
@click.option(
    "--smtp-security",
    type=click.Choice(list(PORTS)),
    help="By default tls on port 465, and starttls on any other.",
)
@click.option("--smtp-user", metavar="NAME", help=f"Log in, with the password in ${_PASSWORD}.")
@click.pass_context
def command(
    context: click.Context,
    mailbox: Path | None,
    folders: Path | None,
    contacts: Path | None,
    sender: str | None,
    smtp: str | None,
    smtp_security: str | None,
    smtp_user: str | None,
) -> list[str]:
    """Read, file and send mail."""
    server = _server(smtp, smtp_security, smtp_user) if smtp else None
    if mailbox is None:
        if folders:
            raise click.UsageError("--folders needs --mailbox.")
        scratch = context.with_resource(tempfile.TemporaryDirectory(prefix="multipar-mail-"))
        path, sender = _copy_sample(Path(scratch)), sender or "Sam <sam@example.org>"
        greeting = "This is a scratch copy of a sample mailbox. Use --mailbox to open your own."
    elif server and not sender:
        raise click.UsageError("--smtp needs your own address in --from.")
    else:
        path, greeting = mailbox, f"The mailbox is {mailbox}."
    dialogue: Dialogue = context.obj
    tree = Tree(path, folders, functools.cache(functools.partial(_role, dialogue.parser.domain)))
    store = Store(tree, index := Index(usual_place(path) if mailbox else None))
    journal = Journal("mail", path, Steps(store))
    context.call_on_close(index.close)
    if mailbox is None:
        context.call_on_close(lambda: shutil.rmtree(journal.folder, ignore_errors=True))
    stopped = list(journal.left_half_done())
    usual = [tree.home / "contacts.csv", tree.home / "contacts.vcf"]
    contacts = contacts or next(filter(Path.exists, usual), usual[0])
    book = AddressBook(contacts, dialogue.parser.limits)
    me = _own_address(sender or "me@localhost")
    _bind(dialogue, store, journal, book, me, server)
    return [greeting, *stopped]


def _bind(
    dialogue: Dialogue,
    store: Store,
    journal: Journal,
    book: AddressBook,
    me: Address,
    server: Server | None,
) -> None:
    def teach_parser() -> None:
        lists = {"contacts": people.names(), "own_folders": store.tree.own_names()}
        dialogue.parser.set_lists({**lists, **any_words})

    def look_again() -> None:
        book.reload()
        teach_parser()

    also = Values(expand("<also_topics>", dialogue.parser.domain.all_rules))
    any_words = {"topics": OneOf(Name(longest=3), also), "search_text": FreeText()}
    history = History(store, journal, look_again)
    people = People(me, book, history, teach_parser)
    selector = Selector(store, people, Cues(dialogue.parser))
    delivery = Delivery(store, selector, history, me, server)
    filing = Filing(store, selector, history, teach_parser)
    owners = (
        (Viewing(store, selector, history), "list list_folders count read save_attachments"),
        (filing, "delete restore move save mark make_folder"),
        (Writing(store, selector, people, delivery), "send reply forward amend add_line"),
        (delivery, "post"),
        (people, "find_contact add_contact"),
        (history, "undo"),
    )
    for owner, frames in owners:
        for frame in frames.split():
            dialogue.bind(frame, functools.partial(people.handle, getattr(owner, frame)))
    teach_parser()


def _role(domain: Domain, name: str) -> str | None:
    """The standard folder that the domain takes this name for: Junk for "Spam"."""
    standard = domain.filler("standard_folders")
    assert isinstance(standard, Values)
    name = name.removesuffix(".mbox")
    named = [entry for entry in standard.entries if str(entry.value).lower() == name.lower()]
    named += indexes_of(domain).phrases(standard).get(key for key, _ in domain.pack.spell(name))
    return str(named[0].value) if named else None


def _own_address(sender: str) -> Address:
    me = Address(*email.utils.parseaddr(sender))
    try:
        checked(me.address)
    except CommandError:
        raise click.UsageError(f"--from takes an address, not {sender!r}.") from None
    return me


def _server(address: str, security: str | None, user: str | None) -> Server:
    try:
        parts = urllib.parse.urlsplit(f"//{address}")
        host, port = parts.hostname, parts.port
        if not host or parts.path or parts.username:
            raise ValueError(address)
    except ValueError:
        raise click.UsageError("--smtp takes a host name, or HOST:PORT.") from None
    security = security or ("tls" if port == PORTS["tls"] else "starttls")
    if user and security == "none":
        raise click.UsageError("A password is never sent without TLS.")
    if user and not os.environ.get(_PASSWORD):
        raise click.UsageError(f"--smtp-user needs the password in ${_PASSWORD}.")
    return Server(host, port or PORTS[security], security, user, os.environ.get(_PASSWORD, ""))


def _copy_sample(scratch: Path) -> Path:
    """The sample, with its dates moved so that the latest message has just come."""
    sample = Path(__file__).with_name("sample")
    files = {path.name: path.read_bytes() for path in sample.iterdir()}
    dates = (_parsed(date) for data in files.values() for date in _SAMPLE_DATE.findall(data))
    shift = datetime.datetime.now(datetime.UTC) - max(dates)

    def moved(date: re.Match[bytes]) -> bytes:
        return email.utils.format_datetime(_parsed(date[0]) + shift).encode()

    for name, data in files.items():
        (scratch / name).write_bytes(_SAMPLE_DATE.sub(moved, data))
    return scratch


def _parsed(date: bytes) -> datetime.datetime:
    return email.utils.parsedate_to_datetime(date.decode())
