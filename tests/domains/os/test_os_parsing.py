"""Sentences, and the shell commands that they stand for."""

import subprocess

import pytest

COMMANDS = r"""
find the folders called cache | find . -type d -name cache
which files end in .rst? | find . -type f -name '*.rst'
locate jpg or png files below art | find art -type f \( -iname '*.jpg' -o -iname '*.png' \)
search /srv and /opt for empty directories | find /srv /opt -type d -empty
list files/directories with draft in their names, ignoring case | find . -iname '*draft*'
find files whose names do not start with "tmp" | find . -type f ! -name 'tmp*'
find files between 2 and 3 MB | find . -type f -size +2M -size -3145728c
find files smaller than 1 MB | find . -type f -size -1048576c
find files of at least 1.5 kB | find . -type f -size +1535c
find files edited over a year ago | find . -type f -mmin +525600
find files not opened in the last 2 weeks | find . -type f -amin +20160
find files not opened for more than 9 days | find . -type f -amin +12960
find files modified since 2024-02-29 | find . -type f -newermt '2024-02-29 00:00'
find Ana's files that are newer than plan.md | find . -type f -newer plan.md -user Ana
find links of the group staff in ~ and two levels down | find ~ -maxdepth 3 -type l -group staff
find files that are not empty and without mode 644 | find . -type f ! -empty ! -perm 644
find files containing "x y" | find . -type f -exec grep -qsF -e 'x y' {} \; -print
find the qcow files | find . -type f -name '*.qcow'
find the CVS folders and delete them | find . -mindepth 1 -type d -name CVS -delete
find the pdf file in src | find src -type f -iname '*.pdf'
list | ls .
show plan.md | cat plan.md
show all hidden files | find . -type f -name '.*'
show the contents of all md files | find . -type f -iname '*.md' -exec cat {} +
how many empty files are there? | find . -type f -empty | wc -l
count the words in plan.md | wc -w plan.md
search for "a|b" in plan.md | grep -rHnF -e 'a|b' plan.md
how big is src? | du -sch src
compare a.c and b.c | diff -ru a.c b.c
copy a to b | cp -RP a b
mv a.c b.c | mv a.c b.c
move plan.md from docs to old | mv docs/plan.md old
rename docs/a.c to b.c | mv -T docs/a.c docs/b.c
delete *.bak | rm -r *.bak
delete all *.bak files | find . -type f -name '*.bak' -delete
delete the python file x.py | rm x.py
delete the python files x* | find . -type f -name 'x*' -name '*.py' -delete
delete the file called x.o | rm x.o
delete files older than x.o | find . -type f ! -newer x.o ! -samefile x.o -delete
delete the files except files named x.o | find . -type f ! -name x.o -delete
find files but the c files and the h files | find . -type f ! -iname '*.c' ! -iname '*.h'
copy the c files in src to old | find src -type f -iname '*.c' -exec cp -RP -t old {} +
delete files not in src | find . -type f ! -path './src/*' -delete
create the folders 2024 and 2025 in photos | mkdir -p photos/2024 photos/2025
create a hard link named b.c to a.c | ln a.c b.c
make a symlink to /opt/tool called tool | ln -s /opt/tool tool
create an empty file called x.md | touch x.md
recursively change the mode of src to go-w | chmod -R go-w src
make all sh files executable | find . -type f -iname '*.sh' -exec chmod a+x {} +
go up | cd ..
go back | cd -
what's in here | ls .
list docs sorted by size | ls -lhS docs
list the files, oldest first | find . -type f -exec ls -lhdtr {} +
find pdfs | find . -type f -iname '*.pdf'
find pdf files, case sensitive | find . -type f -name '*.pdf'
find files named *.pdf | find . -type f -name '*.pdf'
find files of exactly 1 MB | find . -type f -size 1048576c
find files older than 1 day | find . -type f -mmin +1440
find files modified between 60 and 10 minutes ago | find . -type f -mmin +10 -mmin -60
find files between 3 MB and 5 kB | find . -type f -size +5k -size -3145728c
find the file filename | find . -type f -name filename
find files with (1) in the name | find . -type f -name '*(1)*'
move a.pdf to the Invoices folder | mv a.pdf Invoices/
move a.pdf to the trash | rm -r a.pdf
move a.pdf to my Art folder | mv a.pdf Art/
put a.pdf in docs | mv a.pdf docs
rename env.txt to .env | mv -T env.txt .env
rename a.txt to log | mv -T a.txt log
rename a.pdf to march invoice.pdf | mv -T a.pdf 'march invoice.pdf'
make a folder called Tax Returns 2025 | mkdir -p 'Tax Returns 2025'
list photos | ls photos
plese dlete the emtpy fils in docs | find docs -type f -empty -delete
"""


@pytest.mark.parametrize("line", COMMANDS.strip().splitlines())
def test_a_sentence_gives_its_command(parser, line):
    text, command = line.split(" | ", 1)
    result = parser.parse(text)
    assert result.status == "ok"
    assert result.parses[0].details["command"] == command


@pytest.mark.parametrize(
    ("typed", "arguments"),
    [
        ("Notes.TXT", ["Notes.TXT"]),
        ("mesage.txt", ["mesage.txt"]),
        ("-rf", ["./-rf"]),
        ('"a  b"', ["a  b"]),
        ("$(x)", ["$(x)"]),
        ('"`x`; y & z > w"', ["`x`; y & z > w"]),
        ('"it\'s"', ["it's"]),
        ('"*.txt"', ["*.txt"]),
        ('"and"', ["and"]),
        ("*.txt", ["a.txt", "notes.txt"]),
        ("?.tx?", ["a.txt"]),
        ("a.???", ["a.txt"]),
        ("[a-c].txt, x.y and z.y.", ["a.txt", "x.y", "z.y"]),
        ("~/x.txt", ["{home}/x.txt"]),
        ('"~/my files"', ["{home}/my files"]),
        ("~$lock.docx", ["~$lock.docx"]),
    ],
)
def test_names_reach_a_shell_exactly(parser, root, home, typed, arguments):
    result = parser.parse(f"touch {typed}")
    assert (result.status, result.level) == ("ok", 0)
    script = "touch() { printf '%s\\n' \"$@\"; }; " + result.parses[0].details["command"]
    printed = subprocess.check_output(["sh", "-c", script], cwd=root, text=True)
    assert printed.splitlines() == [argument.format(home=home) for argument in arguments]


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("don't delete notes.txt", "rejected"),
        ("did you delete notes.txt", "rejected"),
        ("should I delete notes.txt?", "rejected"),
        ("notes.txt should not be deleted", "rejected"),
        ("delete notes.txt tomorrow", "rejected"),
        ("delete notes.txt if it is empty", "rejected"),
        ("delete a.txt or notes.txt", "rejected"),
        ("delete the big files", "rejected"),
        ("delete the files that nobody needs", "rejected"),
        ("delete the files with inode 12", "rejected"),
        ("delete all files larger than 10", "rejected"),
        ("delete all but only the txt files", "rejected"),
        ("copy the files that Ana likes to old", "rejected"),
        ("delete my alarm", "rejected"),
        ("delete all reminders", "rejected"),
        ("where is Los Angeles?", "rejected"),
        ("find a recipe for bread", "rejected"),
        ("pizza", "rejected"),
        ("don't undo", "rejected"),
        ("clean up docs", "rejected"),
        ("delete all pdfs except the newest ones", "rejected"),
        ("delete all images except the newest video", "rejected"),
        ("move report.pdf", "incomplete"),
        ("move the pdfs in the docs folder", "incomplete"),
        ("rename a.png to my photo.png", "ambiguous"),
        ("delete the old files", "unsure"),
        ("delete google files", "unsure"),
        ("copy the bad files to old", "unsure"),
        ("move the unimportant files to old", "unsure"),
        ("make the scary files executable", "unsure"),
        ("delete the ogv files", "ambiguous"),
        ("delete all files except notes.txt in docs", "ambiguous"),
    ],
)
def test_what_is_not_wholly_understood_is_not_ok(parser, text, status):
    assert parser.parse(text).status == status


@pytest.mark.parametrize("verb", ["delete {}", "move {} to old", "make {} read only"])
@pytest.mark.parametrize("word", ["frobnicated", "purple", "unread", "17", "rarely"])
def test_no_reading_drops_an_unknown_word(parser, verb, word):
    phrase = ["the", "empty", "files", "in", "/srv", "larger", "than", "2kB"]
    for at in range(1, len(phrase) + 1):
        result = parser.parse(verb.format(" ".join([*phrase[:at], word, *phrase[at:]])))
        for parse in result.parses:
            skipped = [result.text[r.start : r.end] for r in parse.repairs if r.text == ""]
            assert word not in skipped, result.text
            is_asked = result.status in ("unsure", "ambiguous", "incomplete")
            assert is_asked or word in str(parse.cases), result.text


@pytest.mark.parametrize("rest", ["except it", "larger than -5 MB", "that are empty and purple"])
def test_no_command_is_offered_with_a_condition_left_open(parser, rest):
    assert not parser.parse(f"delete the files {rest}").parses


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("find pdfs", "-iname '*.pdf'"),
        ("find jpg images", "-type f -iname '*.jpg'"),
        ("find files except pdfs and zips", "! -iname '*.pdf' ! -iname '*.zip'"),
        ("move a.png to the backup folder", "mv a.png backup/"),
        ("rename all jpeg files to .jpg", ".jpg {} +"),
    ],
)
def test_a_compound_reads_its_parts_as_they_are_read_alone(parser, text, command):
    for result in (parser.parse(text), parser.parse(f"{text} and then list docs")):
        assert result.status == "ok" and result.parses[0].details["command"].endswith(command)


def test_a_long_list_of_names_takes_few_steps(parser):
    names = [f"f{number}.txt" for number in range(500)]
    result = parser.parse(f"delete {' '.join(names)}")
    assert result.parses[0].cases == {"files": {"called": names}} and result.steps < 1000


def test_them_stands_for_all_that_was_found(parser):
    found = parser.parse("search docs for *.log").parses
    command = parser.parse("move them to old", earlier=found).parses[0].details["command"]
    assert command.startswith("find docs ") and "-name '*.log'" in command


def test_a_description_is_no_destination(parser):
    found = parser.parse("find files newer than a.txt").parses
    assert parser.parse("copy docs to them", earlier=found).status == "incomplete"


def test_a_command_that_lacks_its_files_is_not_about_all_files(parser):
    result = parser.parse("delete")
    assert (result.status, result.parses[0].details) == ("incomplete", {"command": "rm -r"})


def test_a_date_in_seconds_is_a_moment(parser):
    [parse] = parser.parse("find files modified on 30 seconds ago").parses
    assert "-newermt" in parse.details["command"]
