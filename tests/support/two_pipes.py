"""A network small enough to know every figure of its reports."""

from running import memory_layer, run
from samples import write_model

WIDE, NARROW = "#92c5de", "#8e0f25"  # their colours on the map


def assessed(folder, street="High Street", kind="LineString", crs="EPSG:25830", shapes=None, **more):
    """Two pipes of 1 km that carry 100 L/s. By hand J is 0.53 and 15.6 m/km, against a J0 of 1.26."""
    model = write_model(
        folder,
        junctions="A 0 100\nB 0 100",
        reservoirs="R 100\nS 100",
        pipes="Wide R A 1000 500 130\nNarrow S B 1000 250 130",
        coordinates=None,
    )
    wide, narrow = shapes or (f"LINESTRING(500000 {y}, 501000 {y})" for y in (4_000_000, 4_000_400))
    pipes = memory_layer(kind, "id:string,street:string", [(wide, "Wide", "Low Road"), (narrow, "Narrow", street)], crs)
    return run("economicfriction", NETWORK=model, PIPES=pipes, FRICTION_FACTOR=0.016, **more)
