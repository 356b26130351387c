import pytest

import steeltools as st
from steeltools._style import style


@pytest.fixture(autouse=True)
def _restore_configuration():
    before = style()
    yield
    st.configure(before.lang, before.units, before.decimal_comma)
