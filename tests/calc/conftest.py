import itertools

import pytest

PRELUDE = (
    "import math, numpy as np, steeltools as st; from typing import Annotated, Literal; "
    "from steeltools.calc import *; from steeltools.units import *\n"
)


@pytest.fixture
def define(tmp_path):
    """Makes the step ``f`` from its parameters and lines, as a user's file would. Its first line is line 4."""
    count = itertools.count()

    def make(parameters, *lines, after=""):
        path = tmp_path / f"user{next(count)}.py"
        body = "".join(f"    {line}\n" for line in lines)
        path.write_text(f"{PRELUDE}@step()\ndef f({parameters}):\n{body}{after}\n", encoding="utf-8")
        names = {}
        exec(compile(path.read_text(encoding="utf-8"), str(path), "exec"), names)
        return names["f"]

    return make
