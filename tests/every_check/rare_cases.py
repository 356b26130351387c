"""Changes to an example that reach what its seeded variations miss, by the id of the check."""

RARE_CASES = {
    "cirsoc701.beam_column": [{"section": "I 150x80x6x4", "KL_y": "1 m"}, {"section": "CHS 100x2", "V_u": "5 kN"}],
    "cirsoc701.flexure": [{"section": "CHS 100x2", "V_u": "5 kN"}],
    "cirsoc701.bolted_joint": [
        {"section": "L 75x50x6", "lines": 1},
        {"bolt": "A325", "slip_critical": True, "T_m": "50 kN", "P_s": "40 kN"},
    ],
    "cirsoc701.screwed_joint": [{"alloy": "6061-T6", "P_u": "1 kN", "P_ts": "9 kN", "d_w": "14 mm", "p": "1.8 mm"}],
    "cirsoc701.elastic_critical_moment": [{"L_b": "0.5 m"}],
    "cirsoc701.fillet_weld": [{"n_w": 2}],
    "cirsoc701.tested_strength": [{"F_test": None, "F_spec": None}],
}
