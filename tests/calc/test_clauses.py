from steeltools.calc import limit_state, step
from steeltools.units import Force


@step()
def untitled(P: Force) -> Force:
    limit_state("Inherited", P)
    return P


@step("2.1")
def inner(P: Force) -> Force:
    """Inner."""
    limit_state("Numbered", P)  # 2.1-3
    return untitled(P)


@step("2")
def outer(P: Force) -> Force:
    """Outer."""
    limit_state("Outer", P)
    return inner(P)


def test_a_limit_state_without_a_number_takes_the_clause_around_it():
    assert [state.clause for state in outer("1 kN").limit_states] == ["2", "2.1-3", "2.1"]
