"""A kernel's memory over 1,000 slider moves, beside interact + @handcalc + a new figure.

Usage: python -m scripts.benchmarks memory

Each side runs in a real kernel of its own, and every move builds and sends all that a browser would get. The
baseline makes fewer moves, since each is slow.
"""

import json

import nbformat
from nbclient import NotebookClient

from scripts.benchmarks.slider import BASELINE

FLAT = 2.0  # Megabytes over 1,000 moves.
EXPLORER = """\
import steeltools as st
panel = st.explore(st.e090.flexure, section="W14X90")
panel._display._handle(None, {"type": "hello"}, [])

def move(fraction, turn):
    slider = panel._form.fields["L_b" if turn % 2 else "M_u"].slider
    slider.value = round(slider.min + fraction * (slider.max - slider.min))
    panel._display._handle(None, {"type": "taken"}, [])
"""
INTERACT = f"""{BASELINE}
def move(fraction, turn):
    update.widget.children[0].value = 4 + 8 * fraction
"""
MEASURE = """\
import gc, json, random, threading, psutil
sent = threading.Event()
random.seed(0)

def megabytes_after(moves):
    for turn in range(moves):
        move(random.random(), turn)
        # A browser answers a frame only after it has left the kernel, so none may pile up here either.
        get_ipython().kernel.iopub_thread.schedule(sent.set)
        sent.wait()
        sent.clear()
    gc.collect()
    return psutil.Process().memory_info().rss / 1e6

sizes = [megabytes_after({moves} // 4) for _ in range(5)]
"""


def measure(source, moves):
    """The kernel's resident megabytes after a warm-up, and then after each quarter of the moves."""
    cells = [source, MEASURE.format(moves=moves), "print(json.dumps(sizes))"]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
    NotebookClient(notebook, kernel_name="python3", timeout=1800).execute()
    return json.loads(notebook.cells[-1].outputs[0].text)


def main(moves=1000):
    """Print the figures. False if the explorer's memory grows."""
    for name, source, count in (("interact + @handcalc + a new figure", INTERACT, 40), ("explorer", EXPLORER, moves)):
        sizes = measure(source, count)
        growth = sizes[-1] - sizes[0]
        print(f"{name:36} {count:5} moves: {', '.join(f'{size:.1f}' for size in sizes)} MB ({growth:+.1f} MB)")
    print(f"Kernel memory over {moves} slider moves: {growth:+.1f} MB (flat is under {FLAT:g} MB)")
    return growth <= FLAT
