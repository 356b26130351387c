from pathlib import Path

import openpyxl
from playwright.sync_api import expect

from tests.browser.driver import write_notebook

FORCES = Path(__file__).parents[1] / "forces" / "samples" / "etabs-workbook-tonf.xlsx"
MEMBERS = "Elemento;Perfil;Acero;L (m)\n101;W10X49;A992;3,2\n102;W10X33;A992;3,2\n205;W12X26;A992;6\n"


def test_upload_both_tables_and_download_the_results(lab, tmp_path):
    (members := tmp_path / "elementos.csv").write_text(MEMBERS)
    write_notebook(lab.folder / "batch.ipynb", 'import steeltools as st\nst.batch_panel(lang="es", units="mks")')
    with lab.open("batch.ipynb") as page:
        for label, path in (("Subir las fuerzas", FORCES), ("Subir los elementos", members)):
            with page.expect_file_chooser() as chooser:
                page.get_by_role("button", name=label).click()
            chooser.value.set_files(path)
        expect(page.locator(".stb")).to_contain_text("Elementos que cumplen: 2")
        with page.expect_download() as download:
            page.locator(".stb").get_by_role("button", name="Descargar").click()
        download.value.save_as(saved := tmp_path / download.value.suggested_filename)
        assert openpyxl.load_workbook(saved).sheetnames == ["Elementos", "Notas"]
        assert page.outside == []
