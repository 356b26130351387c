"""A first check in a new process, against importing handcalcs and forallpeople."""

import os
import subprocess
import sys
from functools import partial
from tempfile import TemporaryDirectory

from scripts.benchmarks._timing import race, verdict

CHECK = "from steeltools import e090; r = e090.compression('W14X90', 'A992', '9 m', '4.5 m', P_u='300 tonf')"
PROGRAMS = {
    "import handcalcs and forallpeople": "import handcalcs, forallpeople",
    "e090.compression with its LaTeX": f"{CHECK}; r.latex()",
    "for scale: the number alone": f"{CHECK}; r.capacity",
    "for scale: with the HTML that a notebook shows": f"{CHECK}; r._repr_html_()",
    "for scale: Python alone": "pass",
}


def main() -> bool:
    with TemporaryDirectory() as cache:
        # The untimed first run leaves bytecode for both sides, even where the environment forbids writing it.
        env = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": cache}
        run = partial(subprocess.run, env=env, check=True)
        runners = {name: partial(run, [sys.executable, "-c", code]) for name, code in PROGRAMS.items()}
        baseline, ours, *_ = race(runners, rounds=9)
    return verdict(f"{ours / baseline:.1f} times the imports, for a target of at most 3", ours / baseline <= 3)
