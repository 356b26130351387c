"""``steeltools batch``."""

import os
import sys
from argparse import Namespace

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.cli._command import STRICT, UNITS, Command, Option
from steeltools.cli._console import columns, write
from steeltools.cli._forces import COMMA, READING, notice_lines, read_given
from steeltools.cli._report_options import SUBMISSION, report_options

_SHOWN = 30
_TITLE_BLOCK = ("title", "project", "author", "checker")
_WORKING = Option(
    ("--working",),
    Text("The members whose calculation a report shows: B1,C2 or all. Else, the worst of each section."),
    "M",
)


def _run(given: Namespace, how: Style) -> int:
    from steeltools.forces._batch import LIGHTEST, batch, suffix_of
    from steeltools.forces._notices import watcher
    from steeltools.forces._proposals import RUN_AGAIN

    how = style(how.lang, how.units, given.decimal_comma or None)
    if given.members is None:
        raise InputError(
            "--members", "Name the members table. “steeltools forces FILE --template F” writes one to fill in."
        )
    if given.output is not None:
        suffix_of(given.output)
        paths = [os.path.expanduser(path) for path in (given.output, given.members, *given.words)]
        if os.path.exists(paths[0]) and any(os.path.exists(p) and os.path.samefile(p, paths[0]) for p in paths[1:]):
            raise InputError("--output", "This is one of the input files. Choose another name.")
    options = report_options(given, (*SUBMISSION, _WORKING))
    watch = watcher(True, how)
    done = batch(
        read_given(given, how),
        given.members,
        standard=given.standard or "e090",
        method=given.method,
        progress=watch,
        strict=given.strict,
        loads=given.loads,
        heavy_live=given.heavy_live,
        lightest=given.family or given.lightest,
    )
    headings, rows, _ = done._brief(how, _SHOWN)
    more = [say(left, how)] if (left := done._left_out(_SHOWN)) else []
    if (proposals := done._brief_proposals(how))[1]:
        more += [*notice_lines([(say(LIGHTEST, how), [say(RUN_AGAIN, how)])]), *columns([proposals[0], *proposals[1]])]
    notices = notice_lines(done._notices(how, (row[0] for row in rows)))
    write("\n".join([*columns([headings, *rows], ""), *more, *notices, "", say(done._headline(), how)]))
    if given.output is not None:
        options |= {name: value for name in _TITLE_BLOCK if (value := getattr(given, name))}
        done.save(given.output, how.lang, how.units, decimal_comma=how.decimal_comma, progress=watch, **options)
        write(say(Text("Saved {path}", path=given.output), how))
    if done.problems:
        first = Text("Some rows were not checked. The first: {problem}", problem=done.problems[0])
        write(f"steeltools: {say(first, how)}", sys.stderr)
    return {True: 0, False: 1, None: 2}[done.ok]


COMMAND = Command(
    "batch",
    Text("FORCES --members MEMBERS -o FILE"),
    Text("Check every row of a force table."),
    (
        Option(("--members",), Text("The table of sections, steels, lengths and factors."), "F"),
        Option(("-o", "--output"), Text("Save the results as .xlsx or .csv, or as a report."), "F"),
        Option(
            ("--standard",),
            Text("For members that name none: e090, aisc360, lrfd_notes, aisi96, aisi100 or cirsoc701."),
            "S",
        ),
        Option(("--method",), Text("For members that name none: LRFD or ASD."), "M"),
        STRICT,
        Option(("--loads",), Text("Combine load cases by the standard, as in “D=Dead,SDL; L=Live; W=WX,WY”."), "L"),
        Option(
            ("--heavy-live", "--heavy_live"), Text("Whether the live load is heavy, as in a car park: yes or no."), "Y"
        ),
        Option(("--lightest",), Text("Propose the lightest section for each group of members.")),
        Option(("--family",), Text("The same, from these families or sections: W14,HEA."), "F"),
        *READING,
        *SUBMISSION,
        _WORKING,
        Option(("--title",), Text("The report's title."), "T"),
        Option(("--project",), Text("The report's project."), "T"),
        Option(("--author",), Text("Who prepared the report."), "T"),
        Option(("--checker",), Text("Who checked the report."), "T"),
        UNITS,
        COMMA,
    ),
    _run,
    most=1,
    details=lambda _, how: [say("Exit status: 0 all pass, 1 a member fails, 2 bad input or rows not checked.", how)],
)
