"""The course's members against published examples."""

import pytest

from steeltools import lrfd_notes
from steeltools.units import kip
from tests.standards.cases import assert_values

CASES = [
    # AISC Design Examples v13.0 (2005), Example D.9 (text copy in a public repository; publisher:
    # https://www.aisc.org)
    (
        "net_area",
        {"b": "14 in", "t": "0.5 in", "d_b": "0.75 in", "holes": "0, 1.5 in; 2.5, 4.5 in; 2.5, 9.5 in; 0, 12.5 in"},
        {"w_n": "11.5 in", "A_n": "5.75 in2"},
        0.005,
    ),
    # Rice University, Steel Design (CIVI 306), written to the LRFD Manual 3rd ed.:
    # github.com/cnx-user-books/cnxbook-steel-design-civi-306 modules/m10711/index.cnxml
    (
        "flexural_buckling",
        {"KL": "20 ft", "r": "2.48 in", "A_g": "21.8 in2", "F_y": "36 ksi"},
        {"lambda_c": 1.085, "F_cr": "21.99 ksi", "capacity": "408 kip"},
        0.003,
    ),
    # Rice University, Steel Design (CIVI 306), written to the LRFD Manual 3rd ed.:
    # github.com/cnx-user-books/cnxbook-steel-design-civi-306 modules/m10732/index.cnxml; Ag from the AISC shapes
    # table
    (
        "flexural_buckling",
        {"KL": "12 ft", "r": "3.02 in", "A_g": "19.1 in2", "F_y": "36 ksi"},
        {"capacity": "519 kip"},
        0.003,
    ),
    # AISC Design Examples v13.0 (2005), Example E.1d (text copy in a public repository; publisher:
    # https://www.aisc.org)
    (
        "compression",
        {"section": "W14X90", "steel": "50/65 ksi", "KL_x": "30 ft", "KL_y": "15 ft"},
        {"capacity": 0.85 * 1030 * kip},
        0.003,
    ),
    # AISC Design Examples v13.0 (2005), Example E.2 (text copy in a public repository; publisher:
    # https://www.aisc.org)
    (
        "slender_element",
        {
            "element": "other stiffened element",
            "b": "15 in",
            "t": "0.25 in",
            "F_y": "50 ksi",
            "f": "28.9 ksi",
            "A_g": "19.75 in2",
        },
        {"b_e": "12.5 in", "Q_a": 0.966},
        0.01,
    ),
    # Rice University, Steel Design (CIVI 306), written to the LRFD Manual 3rd ed.:
    # github.com/cnx-user-books/cnxbook-steel-design-civi-306 modules/m10746/index.cnxml
    ("effective_length", {"G_A": 10, "G_B": 0.274, "sway": "no"}, {"K": 0.77}, 0.02),
    # Rice University, Steel Design (CIVI 306), written to the LRFD Manual 3rd ed.:
    # github.com/cnx-user-books/cnxbook-steel-design-civi-306 modules/m10746/index.cnxml
    ("effective_length", {"G_A": 0.2475, "G_B": 0.63, "sway": "yes"}, {"K": 1.15}, 0.02),
    # LRFD Manual 3rd ed. Example 5.2(b), in STAAD.Pro verification "AISC LRFD - Non Compact Wide Flange 3",
    # https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/ja/GUID-86ED230E-FF2E-4104-847C-BDD337030E86.html;
    # ry from the AISC shapes table
    (
        "lateral_torsional_buckling",
        {
            "L_b": "160 in",
            "F_y": "50 ksi",
            "A": "14.1 in2",
            "S_x": "93 in3",
            "Z_x": "107 in3",
            "I_y": "38.7 in4",
            "r_y": "1.66 in",
            "J": "0.803 in4",
            "C_w": "3950 in6",
        },
        {"X_1": "1449 ksi", "M_r": "3720 kip*in", "capacity": "3664 kip*in"},
        0.005,
    ),
    # LRFD Manual 3rd ed. Table 5-9, in STAAD.Pro verification,
    # https://docs.bentley.com/LiveContent/web/STAAD.Pro-v2026.0.0/Help/zh-cn/topics/Verification/Design%20Steel%20AISC%20LRFD/v-stpst_AISC_LRFD_16_-_Channel_Shape_Capacity.html
    ("flexure", {"section": "C12X25", "steel": "36/58 ksi", "L_b": "0 ft"}, {"capacity": "952.6 kip*in"}, 0.002),
    # AISC Design Examples v13.0 (2005), Example H.1b (text copy in a public repository; publisher:
    # https://www.aisc.org)
    (
        "axial_interaction",
        {
            "P_u": "400 kip",
            "phi_P_n": "1130 kip",
            "M_ux": "250 kip*ft",
            "phi_M_nx": "642 kip*ft",
            "M_uy": "80 kip*ft",
            "phi_M_ny": "311 kip*ft",
        },
        {"ratio": 0.929},
        0.003,
    ),
    # AISC Design Examples G.1A, as quoted in github.com/xcfem/xc
    # verif/tests/materials/astm_aisc/member_design/shear_member_design_test_01.py; properties from the AISC shapes
    # table
    ("shear", {"section": "W24X62", "steel": "50/65 ksi"}, {"V_n": "306 kip"}, 0.005),
    # AISC Design Examples v13.0 (2005), Example G.8b (text copy in a public repository; publisher:
    # https://www.aisc.org)
    (
        "web_shear",
        {"d": "36 in", "h": "32.865 in", "t_w": "0.313 in", "F_yw": "36 ksi", "a": "59.157 in"},
        {"k_v": 6.54, "V_n": "176 kip", "capacity": "159 kip"},
        0.01,
    ),
]


@pytest.mark.parametrize(("check", "given", "expected", "rtol"), CASES)
def test_published(check, given, expected, rtol):
    assert_values(getattr(lrfd_notes, check)(**given), expected, rtol)
