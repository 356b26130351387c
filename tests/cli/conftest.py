import pytest

from steeltools.cli import main


@pytest.fixture
def cli(capsys):
    """Runs a command line, and gives its exit status, output and errors."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run
