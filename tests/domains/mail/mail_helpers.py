"""Scratch mailboxes, which are written and inspected with the standard library alone."""

import contextlib
import datetime
import email
import email.policy
import email.utils
import mailbox

CONTACTS = "name,email\nAna,ana@example.org\nBo,bo@example.org\nCy,cy@example.org\n"


def message(sender, subject, days=0.0, body="Hello.", headers=""):
    date = datetime.datetime.now().astimezone() - datetime.timedelta(days=days)
    return (
        f"From: {sender} <{sender.lower()}@example.org>\nTo: sam@example.org\n{headers}"
        f"Subject: {subject}\nDate: {email.utils.format_datetime(date)}\n"
        f"Message-ID: <{days}.{sender}@example.org>\n\n{body}\n"
    ).encode()


class Scratch:
    """A mailbox of one kind, with five messages."""

    def __init__(self, directory, kind):
        self.is_maildir = kind == "maildir"
        self.path = directory / "mail"
        self.home = self.path if self.is_maildir else directory / "mail.folders"
        self.add(
            message("Bo", "Bicycle", 30),
            message("Ana", "Party", 20, "Bring a goat."),
            message("Cy", "Modern art", 10, headers="Cc: bo@example.org, sam@example.org\n"),
            message("Bo", "Ladder", 1),
            message("Ana", "Lunch", 0),
        )
        self.home.mkdir(exist_ok=True)
        (self.home / "contacts.csv").write_text(CONTACTS)

    def folder(self, name):
        return self.path if name == "Inbox" else self.home / ("." * self.is_maildir + name)

    def open(self, name="Inbox"):
        kind = mailbox.Maildir if self.is_maildir else mailbox.mbox
        return contextlib.closing(kind(self.folder(name)))

    def add(self, *messages, folder="Inbox"):
        with self.open(folder) as box:
            for data in messages:
                box.add(data)

    def raw(self, name="Inbox"):
        if not self.folder(name).exists() or (self.is_maildir and not self._is_whole(name)):
            return []
        with self.open(name) as box:
            return [box.get_bytes(key) for key in box.iterkeys()]

    def messages(self, name="Inbox"):
        return [
            email.message_from_bytes(data, policy=email.policy.default) for data in self.raw(name)
        ]

    def subjects(self, name="Inbox"):
        return sorted(str(found["Subject"]) for found in self.messages(name))

    def flagged(self, flag):
        """The subjects in the inbox that have this Maildir flag."""
        with self.open() as box:
            found = map(mailbox.MaildirMessage, box)
            return sorted(each["Subject"] for each in found if flag in each.get_flags())

    def _is_whole(self, name):
        return (self.folder(name) / "cur").exists()
