"""Time steeltools beside a baseline. Each public module here is one benchmark, whose ``main()`` prints its figures.

Usage: python -m scripts.benchmarks [NAME...]
"""

import os
import pkgutil
import platform
import sys
from importlib import import_module
from pathlib import Path


def main(names: list[str]) -> int:
    """Run the named benchmarks, or all. The status is 1 if one of them returns False, for a missed target."""
    known = [item.name for item in pkgutil.iter_modules([str(Path(__file__).parent)]) if item.name[0] != "_"]
    if unknown := [name for name in names if name not in known]:
        print(f"There is no benchmark {unknown[0]}. Use any of: {', '.join(known)}.", file=sys.stderr)
        return 2
    load = f", load average {os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else ""
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores{load}")
    met = []
    for name in names or known:
        module = import_module(f"{__package__}.{name}")
        print(f"\n{name}: {(module.__doc__ or '').splitlines()[0]}", flush=True)
        met.append(module.main() is not False)
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
