from playwright.sync_api import expect

QUIZ = """import steeltools as st
st.quiz(st.find("e090.flexure"), section="W18X50", steel="A992", L_b=("3 m", "9 m"), ask="L_p phi_M_n", lang="es")"""


def test_a_student_types_a_name_and_answers(lab):
    with lab.run(QUIZ) as page:
        page.locator(".stq-row").last.evaluate("row => row.classList.add('old')")
        page.get_by_label("Su nombre").fill("Ana Pérez")
        page.get_by_label("Su nombre").press("Enter")
        expect(page.locator(".stq .st-source")).to_contain_text("Ana Pérez")
        page.wait_for_selector(".stq-row.old", state="detached")
        boxes = page.locator(".stq-row input")
        boxes.nth(0).fill("1,78 m")
        # Keys this quick reach the kernel after the Enter that follows them.
        boxes.nth(1).press_sequentially("30 tonf")
        boxes.nth(1).press("Enter")
        expect(page.locator(".stq-said")).to_contain_text("El primer paso que no coincide es φMn")
        expect(page.locator(".stq-said")).to_be_visible()
        expect(page.locator(".stq-right input")).to_have_value("1,78 m")
        expect(page.locator(".stq-off input")).to_have_value("30 tonf")
