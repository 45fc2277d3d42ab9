"""Small networks for the tests of outages, as GeoDataFrames and as EPANET models."""

import geopandas
import numpy as np
from samples import model_text
from shapely.geometry import LineString, Point


def lines(*paths, **columns):
    return geopandas.GeoDataFrame(columns, geometry=[LineString(path) for path in paths])


def points(*places, **columns):
    return geopandas.GeoDataFrame(columns, geometry=[Point(*place) for place in places])


class RandomTown:
    """A crooked grid with loops, dead ends, islands and twin pipes, and valves 5 m from some pipes' ends."""

    def __init__(self, seed, side=5, kept=0.75, valved=0.35, sources=2):
        rng = self.rng = np.random.default_rng(seed)
        self.xy = 100.0 * np.argwhere(np.ones((side, side))) + rng.uniform(-15, 15, (side * side, 2))
        grid = [(n, n + 1) for n in range(side * side) if (n + 1) % side]
        grid += [(n, n + side) for n in range(side * side - side)]
        single = [pair[:: rng.choice((1, -1))] for pair in grid if rng.random() < kept] or grid[:1]
        twins = [pair for pair in single if rng.random() < 0.12]
        self.ends = single + twins
        self.paths = [LineString(self.xy[list(pair)]) for pair in single]
        for start, end in (self.xy[list(pair)] for pair in twins):
            self.paths.append(LineString([start, (start + end) / 2 + 0.2 * (end - start)[::-1] * (1, -1), end]))
        self.nodes = sorted({node for pair in self.ends for node in pair})
        self.ids = [f"P{pipe}" for pipe in range(len(self.ends))]
        self.valves = [(p, end) for p in range(len(self.ends)) for end in (0, 1) if rng.random() < valved] or [(0, 0)]
        self.sources = rng.choice(self.nodes, min(sources, len(self.nodes)), replace=False).tolist()
        self.people = rng.integers(1, 50, len(self.ends))  # in the middle of each pipe

    def layers(self):
        valves = [self.paths[pipe].interpolate(-5 if end else 5).coords[0] for pipe, end in self.valves]
        middles = [path.interpolate(0.5, normalized=True).coords[0] for path in self.paths]
        return {
            "pipes": geopandas.GeoDataFrame({"id": self.ids}, geometry=self.paths),
            "valves": points(*(np.array(valves) + self.rng.uniform(-0.3, 0.3, (len(valves), 2)))),
            "sources": points(*self.xy[self.sources]),
            "customers": points(*middles, people=self.people),
        }

    def reached(self, starts, *, through, shut=()):
        """The nodes and pipes that a search finds, passing only the valves in `through`."""
        joints = [
            (f"P{pipe}", f"N{pair[end]}")
            for pipe, pair in enumerate(self.ends)
            for end in (0, 1)
            if (pipe, end) not in self.valves or (pipe, end) in through
        ]
        found = set(starts) - set(shut)
        while more := {b for joint in joints for a, b in (joint, joint[::-1]) if a in found} - found - set(shut):
            found |= more
        return found

    def fed(self, shut=()):
        return self.reached([f"N{node}" for node in self.sources], through=self.valves, shut=shut)

    def cut_off(self, shut):
        dry = self.fed() - self.fed(shut)
        return sum(count for name, count in zip(self.ids, self.people) if name in dry)

    def model(self, demand_lps, head_m=45):
        """Flat ground and 100 mm pipes. The sources are reservoirs."""
        pipes = zip(self.ids, self.ends, self.paths)
        return model_text(
            junctions="\n".join(f"N{n} 0 {demand_lps}" for n in self.nodes if n not in self.sources),
            reservoirs="\n".join(f"N{n} {head_m}" for n in self.sources),
            pipes="\n".join(f"{name} N{a} N{b} {path.length} 100 100" for name, (a, b), path in pipes),
            coordinates="\n".join(f"N{n} {self.xy[n, 0]} {self.xy[n, 1]}" for n in self.nodes),
            vertices="\n".join(
                f"{name} {x} {y}" for name, path in zip(self.ids, self.paths) for x, y in path.coords[1:-1]
            ),
        )
