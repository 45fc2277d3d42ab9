"""Small models with several sources, and WNTR's opinion of a setpoint result."""

from ctypes import byref, c_double, c_int, c_long, c_void_p

import numpy as np
import samples
from second_opinion import solve_with_wntr

from gradeline.engine import SetpointSettings, read_stations, setpoint_curves

#: Two reservoirs at ground level feed a loop, from which a branch goes to a low node.
LOOP = {
    "junctions": "A 10 20\nB 14 15\nC 12 25\nD 8 10\nV 0 0\nW 0 0\nE 2 8",
    "reservoirs": "R1 0\nR2 4",
    "pipes": "P1 R1 A 900 250 120\nP2 A B 500 150 120\nP3 B C 500 150 120\nP4 C D 400 200 120\n"
    "P5 D A 600 150 120\nP6 R2 C 1200 200 120\nP7 D V 100 150 120\nP8 W E 300 100 120",
    "valves": "V1 V W 150 TCV 0",
    "coordinates": "R1 0 0\nA 1 0\nB 2 1\nC 3 0\nD 2 -1\nR2 4 0\nV 2 -2\nW 2 -3\nE 2 -4",
}


#: A reservoir at 0 m pumps 5 L/s through a pipe that loses 8.581 m. The pump gives 80 s² − 0.2 q².
USUAL = {
    "junctions": "O 0 0\nJ 0 5",
    "reservoirs": "R 0",
    "pipes": "P O J 1000 100 100",
    "pumps": "K R O HEAD C",
    "curves": "C 10 60",
    "coordinates": "R 0 0\nO 1 0\nJ 9 0",
}


def usual(folder, **sections):
    return samples.write_model(folder, **{**USUAL, **sections})


def said(result):
    return "\n".join(result.warnings)


def loop(folder, **sections):
    """A keyword replaces a section; one that starts with more_ adds lines to it."""
    parts = {**LOOP, **{name: body for name, body in sections.items() if not name.startswith("more_")}}
    for name, body in sections.items():
        if name.startswith("more_"):
            parts[name[5:]] += "\n" + body
    return samples.write_model(folder, **parts)


def curves(network, stations=None, **settings):
    return setpoint_curves(network, SetpointSettings(stations=stations and read_stations(stations), **settings))


def without_tanks(network, stations=None, **settings):
    return curves(network, stations, tanks="shut", **settings)


def by_stage(result, name):
    return result.curves[name].reshape(-1, len(result.sources))


def power(result):
    return by_stage(result, "power_kw").sum(axis=1)


def by_hand(flow, lift, design, efficiency):
    """Speed, efficiency and kW of a pump through one point (L/s, m) with one efficiency, on a drive."""
    q0, h0 = design
    speed = ((lift + h0 / 3 * (flow / q0) ** 2) / (4 * h0 / 3)) ** 0.5
    kw = 9.81e-3 * flow * lift / efficiency
    rated = 9.81e-3 * (2 * q0 / 3**0.5) * (8 * h0 / 9) / efficiency  # where q·H peaks
    assert kw >= rated / 8
    drive = np.interp(kw / rated, [1 / 8, 1 / 4, 1 / 2, 1], [0.86, 0.92, 0.95, 0.97])
    return speed, efficiency * drive, kw / drive


def in_plain_epanet(path, library):
    """Each period of a file, by the C API alone: its hour, lowest pressure (m) where there is demand, and two readers.

    They take an id and one of EPANET's codes, and give a node's or a link's value in the file's units.
    """
    api, project, now = library.api, c_void_p(), c_long()

    def get(function, kind, *arguments):
        value = kind()
        assert getattr(api, function)(project, *arguments, byref(value)) == 0
        return value.value

    def reader(kind):
        return lambda name, code: get(
            f"EN_get{kind}value", c_double, get(f"EN_get{kind}index", c_int, name.encode()), code
        )

    api.EN_createproject(byref(project))
    try:
        assert api.EN_open(project, bytes(path), bytes(path.with_suffix(".rpt")), b"") == 0
        junctions = range(1, 1 + get("EN_getcount", c_int, 0) - get("EN_getcount", c_int, 1))
        metres = 0.3048 if get("EN_getflowunits", c_int) < 5 else 1.0
        assert api.EN_openH(project) == api.EN_initH(project, 0) == 0
        while True:
            assert api.EN_runH(project, byref(now)) < 100
            nodes = np.array([[get("EN_getnodevalue", c_double, n, code) for code in (0, 9, 10)] for n in junctions])
            lowest = metres * (nodes[:, 2] - nodes[:, 0])[nodes[:, 1] > 1e-6].min(initial=np.inf)
            yield now.value / 3600, lowest, reader("node"), reader("link")
            if not get("EN_nextH", c_long):
                return
    finally:
        api.EN_closeH(project)
        api.EN_close(project)
        api.EN_deleteproject(project)


def replay(path, result, stage, folder):
    """In a fresh WNTR model, the largest source stands at its head and the others inject their flows.

    Returns the worst pressure among the nodes with demand, and each source's flow (L/s) and head.
    """
    import wntr

    model = wntr.network.WaterNetworkModel(str(path))
    rows = result.curves.rows(result.curves["stage"] == stage + 1)
    served = [name for name, node in model.junctions() if node.base_demand > 0]
    model.options.time.duration, model.options.hydraulic.accuracy = 0, 1e-5
    for _, pattern in model.patterns():
        pattern.multipliers = [1.0]
    for name in served:
        model.get_node(name).demand_timeseries_list[0].base_value *= rows[0]["factor"]
    for name in ", ".join(filter(None, result.sources["pumps"])).replace(",", " ").split():
        pump = model.get_link(name)
        model.remove_link(name)
        model.add_pipe(name, pump.start_node_name, pump.end_node_name, 0.1, 1.0, model.get_link("P1").roughness)
    holder = max(rows, key=lambda row: row["q_lps"])
    model.get_node(holder["source_id"]).base_head = holder["head_m"]
    read_at = {holder["source_id"]: holder["source_id"]}
    for row in rows:
        if row is not holder:
            name = row["source_id"]
            read_at[name] = f"in{name}"
            model.add_junction(f"in{name}", -row["q_lps"] / 1000 / model.options.hydraulic.demand_multiplier)
            for link in map(model.get_link, model.get_links_for_node(name)):
                setattr(link, "start_node" if link.start_node_name == name else "end_node", model.get_node(f"in{name}"))
            model.remove_node(name, force=True)
    solved = solve_with_wntr(model, folder).node
    nodes = [read_at[row["source_id"]] for row in rows]
    flows = -1000 * solved["demand"].iloc[0][nodes].to_numpy(float)
    return solved["pressure"].iloc[0][served].min(), flows, solved["head"].iloc[0][nodes].to_numpy(float)


def random_network(folder, seed, extra=None):
    """A 3 × 3 grid with two to four sources. `extra` is emitters, pda, prv (on a source), fcv (likewise) or cv."""
    rng = np.random.default_rng(seed)
    junctions = [f"N{i} {rng.uniform(0, 20):.1f} {rng.uniform(2, 15):.1f}" for i in range(9)]
    ends = [(f"N{i}", f"N{i + 1}") for i in range(9) if i % 3 < 2] + [(f"N{i}", f"N{i + 3}") for i in range(6)]
    feeds = [f"N{i}" for i in rng.choice(9, rng.integers(2, 5), replace=False)]
    ends += [(f"R{i}", node) for i, node in enumerate(feeds)]
    sections = {}
    if extra in ("prv", "fcv"):
        junctions += ["U 0 0", "V 0 0"]
        ends[-1:] = [(ends[-1][0], "U"), ("V", ends[-1][1])]
        sections["valves"] = (
            f"V1 U V 200 {extra.upper()} {rng.uniform(42, 55) if extra == 'prv' else rng.uniform(3, 25):.1f}"
        )
    elif extra == "emitters":
        sections["emitters"] = "\n".join(f"N{i} {rng.uniform(0.1, 1):.2f}" for i in range(9))
    elif extra == "pda":
        sections["options"] = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 30"
    pipes = []
    for i, (a, b) in enumerate(ends, 1):
        length, diameter = rng.uniform(200, 900), rng.choice([100, 150, 200]) + 50 * (a[0] != "N")
        pipes.append(f"P{i} {a} {b} {length:.0f} {diameter} 120" + " 0 CV" * (extra == "cv" and a[0] == "R"))
    return samples.write_model(
        folder,
        junctions="\n".join(junctions),
        reservoirs="\n".join(f"R{i} {rng.choice([0, 5, 15, 42])}" for i in range(len(feeds))),
        pipes="\n".join(pipes),
        coordinates=None,
        **sections,
    )
