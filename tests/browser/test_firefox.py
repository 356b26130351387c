"""The explorer in an ordinary Firefox, which playwright cannot drive. STEELTOOLS_FIREFOX names the program."""

import json
import os
import re
import subprocess
from contextlib import closing

import pytest
import websocket

from steeltools import e090
from tests.browser.driver import PATIENCE, WINDOW, serve

FIREFOX = os.environ.get("STEELTOOLS_FIREFOX")
pytestmark = pytest.mark.skipif(not FIREFOX, reason="Set STEELTOOLS_FIREFOX=firefox to run it.")
START = {"section": "W14X90", "steel": "A992", "M_u": "500 kN m"}
ENTER = "\ue007"


class Tab:
    """Firefox's first tab, through WebDriver BiDi."""

    def __init__(self, socket):
        self.socket = socket
        self.send("session.new", capabilities={})
        self.context = self.send("browsingContext.getTree")["contexts"][0]["context"]

    def send(self, method, **params):
        self.socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        answer = json.loads(self.socket.recv())
        assert answer["type"] == "success", answer
        return answer["result"]

    def until(self, expression):
        """Wait for some JavaScript to give a true value, and give that. ``$`` finds an element."""
        code = f"""new Promise(done => {{ const $ = it => document.querySelector(it);
            const timer = setInterval(() => {{
                const value = {expression};
                if (value) {{ clearInterval(timer); done(JSON.stringify(value)) }}
            }}, 50) }})"""
        found = self.send("script.evaluate", expression=code, target={"context": self.context}, awaitPromise=True)
        return json.loads(found["result"]["value"])

    def act(self, kind, *actions):
        self.send(
            "input.performActions", context=self.context, actions=[{"type": kind, "id": kind, "actions": actions}]
        )

    def drag(self, selector, right):
        box = self.until(f"$('{selector}')?.getBoundingClientRect()")
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        first, last = ({"type": "pointerMove", "x": at, "y": y} for at in (x, x + right))
        self.act("pointer", first, {"type": "pointerDown", "button": 0}, last, {"type": "pointerUp", "button": 0})

    def type(self, text):
        self.act("key", *({"type": kind, "value": key} for key in text for kind in ("keyDown", "keyUp")))


@pytest.fixture
def tab(tmp_path):
    command = [FIREFOX, "--headless", "--no-remote", "--profile", tmp_path, "--remote-debugging-port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as firefox:
        try:
            address = next(filter(None, (re.search(r"ws://\S+", line) for line in firefox.stderr)))[0]
            with closing(websocket.create_connection(f"{address}/session", PATIENCE, suppress_origin=True)) as socket:
                yield Tab(socket)
        finally:
            firefox.terminate()


def test_a_drag_a_typed_value_and_a_lost_server(tab, tmp_path_factory):
    def expect_capacity(length):
        tab.until(f"$('[data-st=value]')?.textContent === '{e090.flexure(**START, L_b=f'{length} m').capacity}'")

    with serve(["steeltools", "app"], tmp_path_factory.mktemp("app")) as address:
        link = f"{address}/#e090.flexure?section=W14X90&steel=A992&L_b=6+m&M_u=500+kN+m"
        tab.send("browsingContext.setViewport", context=tab.context, viewport=WINDOW)
        tab.send("browsingContext.navigate", context=tab.context, url=link, wait="complete")
        expect_capacity(6)
        tab.drag(".stx-input-L_b .noUi-handle", 50)
        length = tab.until(
            "!$('.stx-pending') && $('.stx-input-L_b input').value > 8 && $('.stx-input-L_b input').value"
        )
        expect_capacity(length)
        tab.until(f"$('.stx-plot').data?.at(-1).x[0] === {length} && $('.stx-changed') !== null")
        assert tab.until("$('msqrt mfrac')?.getBoundingClientRect().height") > 20
        tab.until("$('.stx-input-L_b input').focus() ?? $('.stx-input-L_b input').select() ?? true")
        tab.type("3")
        assert "the inputs have changed" in tab.until("$('.stx-notice').textContent")
        tab.type(ENTER)
        expect_capacity(3)
    assert "is lost" in tab.until("$('.stx-outdated .stx-notice')?.textContent")
