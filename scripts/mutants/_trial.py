"""Runs the tests once to learn what each reaches, and then those that reach a mutant, in a fork."""

import gc
import mmap
import os
import signal
import time
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import pytest
from _pytest.runner import runtestprotocol

from scripts.mutants._live import HITS, Live
from scripts.mutants._package import Statement
from scripts.mutants._sites import Mutant


def _passes(test: pytest.Function) -> bool:
    """A test that needs no fixture is called directly, which saves pytest's time and its report of a failure."""
    from steeltools._settings import configure, style

    given, wanted = getattr(getattr(test, "callspec", None), "params", {}), test._fixtureinfo.argnames
    if not given.keys() >= set(wanted):
        return all(report.passed for report in runtestprotocol(test, log=False))
    before = style()
    try:
        test.obj(**{name: given[name] for name in wanted})
    except (Exception, pytest.fail.Exception, pytest.skip.Exception):
        return False
    finally:
        configure(before.lang, before.units, before.decimal_comma)
    return True


class Trial:
    """``left_out`` holds the tests that fail with no mutation."""

    def __init__(self, live: Live, tests: list[pytest.Function]) -> None:
        self._live = live
        self.left_out: set[pytest.Function] = set()
        self._seconds: dict[pytest.Function, float] = {}
        self._reached: dict[Any, set[pytest.Function]] = defaultdict(set)
        self._catchers: dict[Statement, set[pytest.Function]] = defaultdict(set)
        self._running = memoryview(mmap.mmap(-1, 8)).cast("q")  # Where a fork says which test it has come to.
        live.survey()
        gc.freeze()
        for test in tests:
            live.forget()
            HITS.clear()
            start = time.process_time()
            if _passes(test):
                self._seconds[test] = time.process_time() - start
                for hit in HITS:
                    self._reached[hit].add(test)
            else:
                self.left_out.add(test)
        gc.freeze()

    def _through(self, statement: Statement, lines: Iterable[int]) -> set[pytest.Function]:
        file = str(statement.module.path)
        return set().union(*(self._reached.get((file, line), ()) for line in lines))

    def _reaching(self, mutant: Mutant) -> set[pytest.Function]:
        live, package = self._live, self._live.package
        if mutant.lines and not live.ran_on_import(mutant.statement, mutant.lines):
            return self._through(mutant.statement, mutant.lines)
        found: set[pytest.Function] = set()
        for statement in live.affected(mutant):
            if steps := live.steps_of(statement):
                found.update(*(self._reached.get(vars(step).get("source"), ()) for step in steps))
            else:
                found |= self._through(statement, statement.lines)
                found.update(*(self._through(user, use.lines or ()) for user, use in package.uses_of(statement)))
        readers = package.users.get(mutant.field, ())
        if readers and all(use.lines and not live.ran_on_import(user, use.lines) for user, use in readers):
            if mutant.field in live.fields_of(mutant.statement):
                found &= set().union(*(self._through(user, use.lines) for user, use in readers))
        return found

    def _in_order(self, mutant: Mutant) -> list[pytest.Function]:
        """First what caught its neighbours, then one case of each test in turn, the quickest first."""
        turns: Counter[Any] = Counter()
        rank = {}
        for test in sorted(self._reaching(mutant) - self.left_out, key=self._seconds.__getitem__):
            turns[test.function] += 1
            rank[test] = (test not in self._catchers[mutant.statement], turns[test.function] * self._seconds[test])
        return sorted(rank, key=rank.__getitem__)

    def _first_failure(self, mutant: Mutant, tests: list[pytest.Function]) -> pytest.Function | None:
        self._running[0] = 0
        if not (child := os.fork()):
            try:
                gc.disable()
                signal.setitimer(signal.ITIMER_PROF, 5)
                self._live.apply(mutant)
                for index, test in enumerate(tests):
                    self._running[0] = index
                    signal.setitimer(signal.ITIMER_PROF, 2 + 10 * self._seconds[test])
                    if not _passes(test):
                        os._exit(1)
                os._exit(0)
            finally:
                os._exit(1)
        return tests[self._running[0]] if os.waitpid(child, 0)[1] else None

    def catches(self, mutant: Mutant) -> bool:
        """Whether a test fails with the mutation, and passes when the same statement is put in place without it."""
        tests, trusted = self._in_order(mutant), self._catchers[mutant.statement]
        while tests and (failed := self._first_failure(mutant, tests)):
            if failed in trusted or not self._first_failure(replace(mutant, new=mutant.old), [failed]):
                trusted.add(failed)
                return True
            self.left_out.add(failed)
            tests = tests[tests.index(failed) + 1 :]
        return False
