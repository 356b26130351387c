from scripts import messages


def test_every_message_has_its_spanish():
    lacking = {
        path.relative_to(messages.ROOT).as_posix(): messages.missing(path) for path in messages.ROOT.rglob("*.py")
    }
    assert {path: found for path, found in lacking.items() if found} == {}


def test_every_translation_is_used():
    assert messages.unused() == []
