from datetime import datetime

import steeltools as st

FORCES = b"Elemento;Caso;Pu (Tn);Mux (Tn-m)\nC-1;U;10;2\n<i>;U;10;90\n"
MEMBERS = b"Elemento;Perfil;Acero;L (m)\nC-1;W12X26;A36;3\n<i>;W12X26;A36;3\n"


def upload(panel, table, data):
    file = {"name": "<x>.csv", "type": "text/csv", "size": len(data), "last_modified": datetime(2020, 1, 1)}
    panel._uploads[table].value = (file | {"content": memoryview(data)},)


def test_upload_answer_check_and_download(monkeypatch):
    panel, sent = st.batch_panel(lang="es"), []
    monkeypatch.setattr(panel._downloads, "send", lambda message, data: sent.append((message["name"], data[0][:2])))
    upload(panel, "forces", FORCES)
    assert panel.forces is None and "stb-asked" in panel._options["positive"]._dom_classes
    panel._options["positive"].value = "compression"
    panel._template.click()
    upload(panel, "members", MEMBERS)
    assert panel.batch.table.status.tolist() == ["pass", "fail"]
    assert panel._member.value == "<i>" and "8.1-1" in panel._sheet.value
    assert "NO CUMPLE" in panel._summary.value and "<i>" not in panel._summary.value
    panel._save.click()
    assert sent == [("elementos.xlsx", b"PK"), ("resultados.xlsx", b"PK")]


def test_a_bad_upload_leaves_no_old_verdict():
    panel = st.batch_panel(b"tension +\n" + FORCES, MEMBERS)
    assert panel.batch is not None
    upload(panel, "members", b"nothing here")
    assert panel.batch is None and "NOT OK" not in panel._summary.value and not panel._sheet.value
    assert "No members table" in panel._said.value


def test_the_sign_given_for_one_file_is_asked_again_for_the_next():
    panel = st.batch_panel(FORCES, MEMBERS)
    panel._options["positive"].value = "tension"
    assert panel.batch is not None
    upload(panel, "forces", FORCES)
    assert panel.batch is None and "tension or compression" in panel._said.value
