"""A user's script for release 1.0, in QGIS's Python console. FOLDER holds the layers, and takes the results."""

import processing

from gradeline.engine import Energy, FrictionSettings, economic_friction


def main(folder):
    layers = {name.upper(): f"{folder}/{name}.geojson" for name in ("pipes", "junctions", "reservoirs")}
    built = processing.run("gradeline:buildnetwork", {**layers, "HEADLOSS": 0, "NETWORK": f"{folder}/built.inp"})
    plan = processing.run(
        "gradeline:renewal",
        {
            "NETWORK": built["NETWORK"],
            "PIPES": layers["PIPES"],
            "PIPE_ID": "id",
            "BURSTS_FIELD": "bursts",
            "REPAIR_COST": 9000,
            "BUDGET": 100000,
            "MIN_DIAMETER": 100,
            "ENERGY_BASIS": 0,
            "OUTPUT": f"{folder}/plan.gpkg",
            "RENEWED_NETWORK": f"{folder}/renewed.inp",
        },
    )
    processing.run("gradeline:mapreport", {"LAYERS": [plan["OUTPUT"]], "OUTPUT": f"{folder}/plan.pdf"})
    friction = economic_friction(built["NETWORK"], FrictionSettings(Energy(0.2)))
    return built["ERRORS"], plan["INVESTMENT"], plan["SAVING_ESTIMATED"], friction.pipes["j_mkm"]
