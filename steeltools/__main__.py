"""``python -m steeltools`` is the ``steeltools`` command."""

import sys

from steeltools.cli import main

if __name__ == "__main__":
    sys.exit(main())
