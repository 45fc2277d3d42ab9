"""Small branched networks for sizing, with an exhaustive search that uses neither EPANET nor the engine."""

from dataclasses import dataclass

import numpy as np
from hypothesis import strategies as st
from samples import hazen_williams, write_model

from gradeline import engine

DIAMETERS = np.array([80, 100, 150, 200, 300])
PRICES = np.array([40, 62, 70, 118, 190])  # not convex, as real lists are not
HEAD = 60


def catalogue(*rows, **columns):
    rows = rows or zip(DIAMETERS.tolist(), PRICES.tolist())
    return engine.read_catalogue([{"diameter_mm": diameter, "price": price, **columns} for diameter, price in rows])


def settings(price=0.12, sizes=None, **others):
    return engine.SizingSettings(engine.Energy(price=price), engine.PipeCost(catalogue=sizes or catalogue()), **others)


@dataclass
class Tree:
    """Pipe i leads from node parents[i], or from the reservoir if that is -1, to node i."""

    parents: list
    lengths: list
    elevations: list
    demands: list  # L/s, by node and hour

    def write(self, folder):
        nodes = range(len(self.parents))
        name = [*(f"N{i}" for i in nodes), "R"]
        return write_model(
            folder,
            junctions="\n".join(f"N{i} {self.elevations[i]} 1 D{i}" for i in nodes),
            reservoirs=f"R {HEAD}",
            pipes="\n".join(f"P{i} {name[self.parents[i]]} N{i} {self.lengths[i]} 0.0001 100" for i in nodes),
            patterns="\n".join(f"D{i} {' '.join(map(str, self.demands[i]))}" for i in nodes),
            times=f"DURATION {len(self.demands[0])}:00",
            coordinates=None,
        )

    def every_design(self, price):
        """Each design's sizes, life-cycle cost, lowest pressure and highest velocity."""
        count = len(self.parents)
        path = np.eye(count)  # path[node, pipe]
        for node, parent in enumerate(self.parents):
            if parent >= 0:
                path[node] += path[parent]
        flow = path.T @ np.array(self.demands) / 1000
        designs = np.indices([len(DIAMETERS)] * count).reshape(count, -1).T
        diameter, length = DIAMETERS[designs][:, :, None] / 1000, np.array(self.lengths)
        loss = hazen_williams(flow, diameter) * length[:, None] / 1000
        pressure = HEAD - np.array(self.elevations)[:, None] - path @ loss
        yearly = 9.81 * (flow * loss).sum(axis=1).mean(axis=1) * 8760 * price / 0.75
        cost = PRICES[designs] @ length + yearly * (1 - 1.04**-50) / 0.04
        return DIAMETERS[designs], cost, pressure.min(axis=(1, 2)), (flow / (np.pi / 4 * diameter**2)).max(axis=(1, 2))


@st.composite
def trees(draw):
    count, hours = draw(st.integers(1, 6)), draw(st.integers(1, 3))

    def each(values, size=count):
        return st.lists(values, min_size=size, max_size=size)

    parents = [draw(st.integers(-1, node - 1)) for node in range(count)]
    lengths, elevations = draw(each(st.integers(50, 2500))), draw(each(st.integers(0, 39)))
    return Tree(parents, lengths, elevations, draw(each(each(st.integers(1, 25), hours))))
