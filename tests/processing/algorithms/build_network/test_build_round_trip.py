"""Models exported to layers by WNTR, rebuilt, and solved."""

import json

import pytest
from building import flows, solved
from qgis.core import QgsProcessingException
from running import run
from samples import TOWN, shared

wntr = pytest.importorskip("wntr")
pytestmark = pytest.mark.filterwarnings("ignore")

KINDS = ("pipes", "junctions", "reservoirs", "tanks", "pumps", "valves")
CUBIC_METRES_A_SECOND = METRES = 2


def steady(path):
    """The model without what layers cannot hold: patterns, controls, demand categories and options."""
    model = wntr.network.WaterNetworkModel(str(path))
    for name in model.control_name_list:
        model.remove_control(name)
    for _, pattern in model.patterns():
        pattern.multipliers = [1.0]
    for _, junction in model.junctions():
        demands = junction.demand_timeseries_list
        total = sum(demand.base_value for demand in demands) * model.options.hydraulic.demand_multiplier
        demands.clear()
        demands.append((total, None))
    hydraulic = model.options.hydraulic
    hydraulic.demand_multiplier = hydraulic.viscosity = hydraulic.specific_gravity = 1.0
    hydraulic.accuracy, hydraulic.trials, model.options.time.duration = 0.001, 200, 0
    return model


def export(model, folder):
    """WNTR names a pump's curve without its points, so they are added as Gusnet writes them."""
    gis, layers = wntr.network.to_gis(model), {}
    if model.head_pump_name_list:
        gis.pumps["pump_curve"] = {name: str(pump.get_pump_curve().points) for name, pump in model.head_pumps()}
    for kind in KINDS:
        if len(frame := getattr(gis, kind)):
            layers[kind.upper()] = folder / f"{kind}.geojson"
            frame = frame.drop(columns="vol_curve_name", errors="ignore").rename_axis("name").reset_index()
            crs = {"type": "name", "properties": {"name": "EPSG:3857"}}
            layers[kind.upper()].write_text(
                json.dumps({**json.loads(frame.to_json(drop_id=True)), "crs": crs}), encoding="utf-8"
            )
    return layers


@pytest.mark.parametrize("name", ["town", "Net3", "ky4", "ky10", "Balerma", "MOD", "L-TOWN"])
def test_the_rebuilt_model_has_the_flows_of_the_original(tmp_path, name):
    model = steady(TOWN if name == "town" else shared(f"networks/{name}.inp"))
    result = run(
        "buildnetwork",
        **export(model, tmp_path),
        FLOW_UNIT=CUBIC_METRES_A_SECOND,
        DIAMETER_UNIT=METRES,
        HEADLOSS=["H-W", "D-W"].index(model.options.hydraulic.headloss),
        LENGTH_FIELD="length",
    )
    expected, found = solved(model)[0], flows(result)
    assert found == pytest.approx(expected, rel=1e-3, abs=0.002)


def test_wntr_units_are_questioned(tmp_path):
    layers = export(steady(TOWN), tmp_path)
    with pytest.raises(QgsProcessingException, match="FLOW_UNIT"):
        run("buildnetwork", **layers, HEADLOSS=1, DIAMETER_UNIT=METRES, MEASURE_LENGTHS=True)
