"""Base plates, anchor rods and rollers."""

from math import hypot, pi, sqrt

import pytest

from steeltools import InputError
from tests.standards.aisc360.in_kips import Call, shape

W = shape("W12X96")
BASE = Call("base_plate", section="W12X96", steel="A36", B=22, N=24, t=2, f_c_prime=4)
RODS = BASE(f=10, g=12, d_r=1)
Q = 0.65 * 0.85 * 4 * 22
AT_RODS = "Bending of the plate at the rods"


@pytest.mark.parametrize("P", [40, 200, 235, 245, 330])
def test_light_plate_carries_the_load_that_needs_its_thickness(P):
    X = 4 * W.d * W.b_f / (W.d + W.b_f) ** 2 * P / (2.21 * 13 * 13)
    l = max((13 - 0.8 * W.b_f) / 2, min(2 * sqrt(X) / (1 + sqrt(1 - X)), 1) * sqrt(W.d * W.b_f) / 4)
    t = l * sqrt(2 * P / (0.9 * 36 * 169))
    BASE(B=13, N=13, t=t, P_u=P).gives({"Bending of the plate": P}, t_min=t)


def test_cantilevers_and_confinement():
    BASE(section="HSS12X8X1/2").gives(m=6.3, n=7.2)
    BASE(section="HSS10.000X0.500", A_2=3000, method="ASD").gives(m=8, n=7, f_max=6.8 / 2.31)
    BASE.turns_at("B", W.b_f, 1)
    BASE.turns_at("N", W.d, 1)
    BASE.refuses(section="C10X20")
    BASE.refuses(P_u=1, T_u=1)


def test_moment():
    n, e_crit = (22 - 0.8 * W.b_f) / 2, 12 - 200 / (2 * Q)
    RODS(P_u=200, M_u=800).gives(f_p=200 / (22 * 16), t_min=n * sqrt(2 * 200 / (22 * 16) / 32.4))
    assert [RODS(P_u=200, M_u=200 * k * e_crit).has(AT_RODS) for k in (0.999, 1.001)] == [False, True]
    for P, loads in ((100, {"P_u": 100}), (0, {}), (-30, {"T_u": 30})):
        Y = 22 - sqrt(22**2 - 2 * (2000 + 10 * P) / Q)
        RODS(M_u=2000, **loads).gives({"Bearing under the moment": Q * 242}, Y=Y, T_s=Q * Y - P)
        RODS(M_u=2000, **loads).gives(
            t_min=max(
                sqrt(4 * 2.21 * Y * (n - Y / 2) / 32.4),
                sqrt(
                    4
                    * (Q * Y - P)
                    * (10 - W.d / 2 + (P >= 0) * W.t_f / 2)
                    / (32.4 * (22 if P >= 0 else 4 * (10 - W.d / 2)))
                ),
            )
        )
    RODS(T_u=30, M_u=290).gives(T_s=29.5)
    RODS(section="HSS12X8X1/2", M_u=500).gives(x=10 - 5.7, b_eff=22)
    RODS(M_u=3000).most("The bearing stops short of the rods in tension", P_u=22 * Q)
    assert RODS(M_u=20000).result().status == "fail"
    assert BASE(P_u=10, M_u=500).result().status == "incomplete" and BASE(T_u=5).has("Anchor rods: give f, g and d_r")


def test_uplift():
    lifted = RODS(T_u=40)
    lifted(n_r=6, f=8, g=12).gives({AT_RODS: 32.4 * 6 * (8 - W.d / 2)}, M_pl=20 * (8 - W.d / 2))
    lifted(g=18).gives(x=hypot(10 - W.d / 2, 9 - W.b_f / 2), b_eff=4 + 2 * hypot(10 - W.d / 2, 9 - W.b_f / 2))
    lifted(g=4).gives(b_eff=4 + 20 - W.d)
    lifted(section="HSS10.000X0.500").gives(x=hypot(10, 6) - 5)
    lifted(section="HSS12X8X1/2", f=4, g=14).gives(x=3, b_eff=12)
    lifted(f=2, g=7).gives(b_eff=4 + 7 - W.t_w)
    lifted(f=4, g=7, N=13).gives(b_eff=7 - W.t_w + 5)
    lifted.turns_at("f", 11.5, -1)
    lifted.turns_at("f", W.d / 2 + 0.5, 1)
    lifted.turns_at("g", 21, -1)
    lifted(n_r=6).turns_at("g", 2, 1)
    lifted(f=2).turns_at("g", W.t_w + 1, 1)
    lifted(g=5).turns_at("f", W.d / 2 - W.t_f - 0.5, -1)
    lifted(g=5).turns_at("f", 0.5, 1)
    lifted(f=6).turns_at("g", W.b_f + 1, 1)
    lifted(section="HSS10.000X0.500", g=6).turns_at("f", sqrt(5.5**2 - 9), 1)
    lifted(section="HSS12X8X1/2", f=4).turns_at("g", 9, 1)
    BASE(M_u=500).turns_at("f", 12, -1)
    for changes in ({"n_r": 2}, {"n_r": 5}, {"n_r": 6, "f": 2}):
        lifted.refuses(**changes)


def test_rod_steel():
    A = pi / 4
    for grade, F_u in (("F1554-36", 58), ("F1554-55", 75), ("F1554-105", 125)):
        RODS(T_u=40, rod_grade=grade).gives({"Tension of a rod": 0.5625 * F_u * A}, T_r=10)
    F_cv = 0.75 * 0.45 * 58
    RODS(T_u=40, V_u=32).gives(
        {"Shear of the rods": 4 * F_cv * A, "Tension of a rod": 0.75 * 43.5 * (1.3 * A - 8 / F_cv)}, T_r=10 + 48 * A
    )


def test_anchorage():
    cast = RODS(T_u=40, B_2=80, N_2=80, h_ef=12, A_brg=1.5)
    N_b = 0.7 * 24 * sqrt(4000) * 12**1.5 / 1000 / (9 * 144)
    cast.gives({"Pullout of the rods": 0.7 * 2 * 48, "Breakout of the concrete": 48 * 56 * N_b}, N_ug=40)
    cast(cracked=False).gives(
        {"Pullout of the rods": 0.7 * 2 * 48 * 1.4, "Breakout of the concrete": 48 * 56 * N_b * 1.25}
    )
    cast(B_2=30).gives({"Breakout of the concrete": 30 * 56 * N_b * 0.85})
    cast(N_2=38).gives({"Breakout of the concrete": 48 * 38 * N_b * 0.85})
    cast(T_u=None, M_u=500, N_2=38).gives({"Breakout of the concrete": 48 * 27 * N_b * 0.85})
    cast(T_u=None, M_u=500, N_2=38, h_ef=22, B_2=90).gives(l_c=38)
    cast(h_ef=3, f_c_prime=12).gives({"Pullout of the rods": 0.7 * 2 * 120}, b_c=18, l_c=18)
    assert [cast(h_ef=h, B_2=24).has("Side-face blowout, by ACI 318") for h in (15, 15.02)] == [False, True]
    assert [cast(B_2=40, N_2=N).has("Breakout of the concrete") for N in (56, 55.9)] == [True, False]
    assert cast(h_ef=None).result().status == cast(method="ASD").result().status == "incomplete"
    cast(method="ASD", N_ua=30).gives(N_ug=60)
    assert cast(method="ASD", T_u=None, P_u=100, M_u=100, N_ua=300).result().ok is False  # Only LRFD's loads lift it.
    with pytest.raises(InputError, match="cannot be less"):
        cast(method="ASD", N_ua=19).result()


def test_rollers():
    roller = Call("roller_bearing", d=25, l=10, F_y=50)
    roller(d=24.9).gives(value=0.75 * 1.2 * 37 * 249 / 20)
    roller(d=25.1).gives(value=0.75 * 6 * 370 * sqrt(25.1) / 20)
    roller.turns_at("F_y", 13, 1)


def test_where_the_rods_change_their_arm():
    RODS(M_u=500).gives(x=10 - W.d / 2 + W.t_f / 2)
    bent, inside, outside = RODS(M_u=500, g=16), 0.999 * W.d / 2, 1.001 * W.d / 2
    bent(f=outside).gives(b_eff=22)
    bent(f=inside).gives(x=8 - W.t_w / 2, b_eff=2 * (inside + 12 - inside))
    bent(f=outside, T_u=1, n_r=6).gives(b_eff=3 * (16 - W.b_f), rel=1e-4)
    bent.refuses(f=inside, n_r=6)
    RODS(P_u=1, M_u=1).gives(Y=22)
    assert RODS(P_u=1, M_u=11.995).has(AT_RODS) and not RODS(P_u=1, M_u=11.985).has(AT_RODS)
    RODS(P_u=200, M_u=199.8 * (12 - 100 / Q)).gives({"Bearing under the moment": 2.21})
