"""Every analysis, run on the example town with all of its outputs."""

from building import DARCY_WEISBACH, TOWN_LAYERS
from harness import EXAMPLE
from qgis.core import QgsApplication
from running import Log, memory_layer, run
from samples import TOWN, TOWN_FILES, one_tank

PIPES, CATALOGUE = TOWN_FILES / "pipes.geojson", TOWN_FILES / "catalogue.csv"
SERVICE = {"NETWORK": TOWN, "FIRE_FLOW": 8, "HYDRANTS": TOWN_FILES / "hydrants.geojson"}


def _parameters(output_of, folder=None):
    """`output_of` gives the main layer of an earlier analysis."""
    route = [("LineString(560680 4345181, 561500 4346000, 562000 4346100)", "main")]
    return {
        "buildnetwork": lambda: {**TOWN_LAYERS, "HEADLOSS": DARCY_WEISBACH},
        "economicfriction": lambda: {"NETWORK": TOWN, "PIPES": PIPES, "GROUP_FIELD": "material"},
        "frictionfromflows": lambda: {
            "PIPES": output_of("economicfriction"),
            "FLOW_FIELD": "q_lps",
            "GRADIENT_FIELD": "j_mkm",
        },
        "energyaudit": lambda: {"NETWORK": TOWN, "LEAK_SHARE": 0.15, "TARIFF": TOWN_FILES / "tariff.csv"},
        "sensitivity": lambda: {"NETWORK": TOWN, "CATALOGUE": CATALOGUE},
        "pumpingmain": lambda: {
            "FLOW": 100,
            "VOLUME": 1e6,
            "STATIC_HEAD": 40,
            "ROUTE": memory_layer("LineString", "id:string", route),
        },
        "sizepipes": lambda: {"NETWORK": TOWN, "SIZE_IDS": "P1,P2,P168", "CATALOGUE": CATALOGUE},
        "setpoint": lambda: {"NETWORK": TOWN, "DEMAND_FACTORS": "0.5,1,1.5"},
        "capacity": lambda: {**SERVICE, "FIRE_FLOW": 25},
        "pressure": lambda: {"NETWORK": EXAMPLE / "town.inp", "LEAK_SHARE": 0.15, "WATER_COST": 0.5},
        "pumping": lambda: {"NETWORK": one_tank(folder), "TARIFF": TOWN_FILES / "tariff.csv"},
        "checkdata": lambda: {
            "PIPES": PIPES,
            "BURSTS": TOWN_FILES / "bursts.geojson",
            "VALVES": TOWN_FILES / "valves.geojson",
        },
        "strategy": lambda: {"PIPES": output_of("renewal")},
        "burstforecast": lambda: {"PIPES": PIPES, "BURSTS": TOWN_FILES / "bursts.geojson"},
        "consequence": lambda: {
            "PIPES": output_of("burstforecast"),
            "VALVES": TOWN_FILES / "valves.geojson",
            "CUSTOMERS": TOWN_FILES / "customers.geojson",
            "NETWORK": TOWN,
            "OUTAGE_COST": 5,
        },
        "renewal": lambda: {
            "PIPES": output_of("consequence"),
            "BUDGET": 150_000,
            "REPAIR_COST": 4000,
            "CATALOGUE": CATALOGUE,
            "MIN_DIAMETER": 97,
            **SERVICE,
        },
        "programme": lambda: {
            "PIPES": output_of("renewal"),
            "BUDGET": 100_000,
            "JOB_COST": 3000,
            "FIRST_YEAR": 2027,
            "ROAD_WORKS": TOWN_FILES / "road_works.geojson",
            **SERVICE,
        },
    }


ANALYSES = tuple(_parameters(None))


class Results:
    """Runs each analysis once, when it is first asked for. `shared` are parameters for all of them."""

    def __init__(self, folder, **shared):
        self._folder, self._shared, self._made = folder, shared, {}

    def of(self, name):
        """Its results, the files of its layers with the main one first, and its log."""
        if name not in self._made:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"gradeline:{name}")
            sinks = [one.name() for one in algorithm.destinationParameterDefinitions() if one.type() == "sink"]
            layers = {sink: self._folder / f"{name}-{sink}.gpkg" for sink in sinks}
            files = {"REPORT": self._folder / f"{name}.html", "WORKBOOK": self._folder / f"{name}.xlsx"}
            parameters, log = _parameters(lambda other: self.of(other)[0]["OUTPUT"], self._folder)[name](), Log()
            results = run(name, log, **parameters, **layers, **files, **self._shared)
            self._made[name] = results, [results[sink] for sink in sinks if results.get(sink)], log
        return self._made[name]
