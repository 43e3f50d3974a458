"""Riepert's design tables Va, Vb and VI.

Each cell is found from the closed form, compared with the print, and then built as a section: through the real
input path it has to reach exactly the stresses that the table is for.
"""

import math

import pytest

from support import run_all, table

N, B, M = 15, 100, 1e6


def built(h, F_e, compression=None, **forces):
    member = {
        "type": "section",
        "use": "beam",
        "section": {"width": f"{B} cm", "depth": f"{1.07 * h:.12f} cm"},
        "bottom": {"area": f"{F_e:.12f} cm2", "axis": f"{0.07 * h:.12f} cm"},
        "M": f"{M:.0f} cmkg",
    }
    if compression and compression[0]:
        member["top"] = {"area": f"{compression[0]:.12f} cm2", "axis": f"{compression[1]:.12f} cm"}
    return member | forces


def axis_ratio(sigma_b, sigma_e):
    return N * sigma_b / (sigma_e + N * sigma_b)


def assert_reproduced(sections, stresses, disagreements, damaged):
    assert disagreements == damaged
    reached = [(member["sigma_b"], member["sigma_e"]) for member in run_all(*sections)]
    assert reached == [pytest.approx(pair, rel=1e-8) for pair in stresses]


def test_table_va_single_reinforcement():
    sections, stresses, off = [], [], set()
    for row in table("riepert_table_va"):
        sigma_e, sigma_b = int(row["sigma_e"]), int(row["sigma_b"])
        s = axis_ratio(sigma_b, sigma_e)
        r = math.sqrt(2 / (sigma_b * s * (1 - s / 3)))
        t = 1 / (r * sigma_e * (1 - s / 3))
        for name, exact, last_digit in (("s", s, 1e-3), ("r", r, 1e-3), ("t", t, 1e-5)):
            if abs(float(row[name]) - exact) > last_digit:
                off.add((sigma_e, sigma_b, name))
        sections.append(built(r * math.sqrt(M / B), t * math.sqrt(M * B)))
        stresses.append((sigma_b, sigma_e))
    assert_reproduced(sections, stresses, off, {(1200, 67, "s"), (1000, 22, "r")})


def test_table_vb_double_reinforcement_by_geyer():
    sections, stresses, off = [], [], set()
    for row in table("riepert_table_vb"):
        sigma_b, alpha = int(row["sigma_b"]), float(row["alpha"])
        s = axis_ratio(sigma_b, 1200)
        t = s * sigma_b / (2 * (1200 - 2 / 3 * N * alpha * sigma_b))
        r = math.sqrt(1 / (t * 1200 * (1 - s / 3)))
        for name, exact, allowed in (("r", r, 1e-3), ("t", t, max(1e-5, 1e-3 * t))):
            if row[name] and abs(float(row[name]) - exact) > allowed:
                off.add((sigma_b, alpha, name))
        h = r * math.sqrt(M / B)
        sections.append(built(h, t * B * h, (alpha * t * B * h, s * h / 3)))
        stresses.append((sigma_b, 1200))
    assert_reproduced(sections, stresses, off, {(55, 0.3, "r"), (60, 1.1, "t")})


def test_table_vi_eccentric_load_by_ehlers():
    sections, stresses, off, P = [], [], set(), 2000
    for row in table("riepert_table_vi"):
        alpha, sigma_e = float(row["alpha"]), int(row["sigma_e"])
        s = axis_ratio(40, sigma_e)
        sigma_e_comp = N * 40 * (s - 0.07) / s
        phi = 100 * (1 / alpha**2 - 40 * s * (1 - s / 3) / 2) / (0.93 * sigma_e_comp)
        psi = (100 * 40 * s / 2 + phi * sigma_e_comp) / sigma_e
        for name, exact in (("phi", phi), ("psi", psi)):
            if abs(float(row[name]) - exact) > max(0.004, 0.003 * exact):
                off.add((alpha, sigma_e, name))
        h = alpha * math.sqrt(M / B)
        forces = {"P": f"{P} kg", "M": f"{M - P * 0.465 * h:.9f} cmkg"}
        sections.append(built(h, psi * B * h / 100 - P / sigma_e, (phi * B * h / 100, 0.07 * h), **forces))
        stresses.append((40, sigma_e))
    damaged = {
        (0.32, 1100, "phi"),
        (0.31, 1100, "psi"),
        (0.305, 800, "phi"),
        (0.305, 800, "psi"),
        (0.28, 1200, "phi"),
    }
    assert_reproduced(sections, stresses, off, damaged)
