import pandas as pd
import pytest

import steeltools as st
from steeltools.teaching._class_list import class_list
from steeltools.teaching._draws import identity

CLASS = ["Ana Pérez", "Luis Muñoz"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "Ana Pérez\nLuis Muñoz",
        "Nombre\r\nAna Pérez\r\n\r\nLuis  Muñoz \r\n",
        "Pérez, Ana\nMuñoz, Luis\n",
        "Apellidos y nombres\nPérez, Ana\nMuñoz, Luis\n",
        "1. Ana Pérez\n2) Luis Muñoz\n",
        "# Grupo B\nAna Pérez\nLuis Muñoz\n",
        "1;Ana Pérez;ana@example.org\n2;Luis Muñoz;luis@example.org\n",
        "Estructuras metálicas;;;\n;;;\nN°;Código;Apellidos;Nombres\n1;2041;Pérez;Ana\n2;2042;Muñoz;Luis\n3;;;\n",
        'First name,Last name,ID number,Email address\nAna,Pérez,1,a@example.org\n"Luis","Muñoz",2,l@example.org\n',
        '#,Student,Section\n1,"Pérez, Ana",B\n2,"Muñoz, Luis",B\n',
        "Nombre del alumno\tNombre de usuario\tNota\nAna Pérez\tap\t12,5\nLuis Muñoz\tlm\t14\n",
        "Código,Nombre\n#N/A,Ana Pérez\n2042,Luis Muñoz\n",
        "sep=;\nAlumno;Grupo\nAna Pérez;A\nLuis Muñoz;B\n",
    ],
)
def test_files_as_teachers_save_them(tmp_path, text, encoding):
    path = tmp_path / "class.csv"
    path.write_bytes(text.encode(encoding))
    assert list(map(identity, class_list(path))) == list(map(identity, CLASS))


def test_one_quoted_column():
    assert class_list('"Nombre"\n"Pérez, Ana"\nLuis Muñoz\n'.encode()) == ["Pérez, Ana", "Luis Muñoz"]


def test_other_sources(tmp_path):
    table = pd.DataFrame({"Código": [2041, 2042], "Estudiante": CLASS})
    table.to_excel(tmp_path / "class.xlsx", index=False)
    for source in (table, table["Estudiante"], str(tmp_path / "class.xlsx"), iter(CLASS), tuple(CLASS)):
        assert class_list(source) == CLASS
    assert class_list(table[["Código"]]) == class_list(range(2041, 2043)) == ["2041", "2042"]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (b"Name\nAna\nLuis\nANA\n", "rows 2 and 4"),
        (b"Name;Group\nAna;A\n;B\n", "Row 3 has no name"),
        (b"Ana;Civil\nLuis;Minas\n", "Row 1 has several columns"),
        (b"Name,Group\nPerez, Ana,B\n", "Row 2 has more cells"),
        (b"Name\n", "no names"),
        ([], "no names"),
        (["Ana", None], "Row 2 has no name"),
        ("nowhere.csv", "no file"),
    ],
)
def test_what_is_unclear_is_refused(source, message):
    with pytest.raises(st.InputError, match=message):
        class_list(source)
