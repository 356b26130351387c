import pytest

import steeltools as st
from steeltools._settings import style


@pytest.fixture(autouse=True)
def _restore_configuration():
    before = style()
    yield
    st.configure(before.lang, before.units, before.decimal_comma)
