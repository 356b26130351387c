from playwright.sync_api import expect

from tests.browser.driver import Panel


def test_the_shapes_follow_the_pointer_and_the_lip(lab):
    with lab.run("import steeltools as st\nst.explore(st.aisi100.signature_curve)") as page:
        panel = Panel(page)
        curve, section, member = (panel.find(f"stx-buckling .{name}") for name in ("curve", "section", "member"))
        expect(section).to_contain_text("Distortional")
        before = section.get_attribute("aria-label")
        panel.drag("D", 0.5)
        expect(section).not_to_have_attribute("aria-label", before)
        curve.get_by_text("Local").hover()
        expect(section).to_contain_text("Local")
        face = member.locator("polygon").first
        before = face.get_attribute("points")
        member.drag_to(member, source_position={"x": 60, "y": 60}, target_position={"x": 90, "y": 70})
        expect(face).not_to_have_attribute("points", before)
        assert (page.outside, page.errors) == ([], [])
