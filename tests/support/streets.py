"""Small priced networks for the programme, drawn on the spot."""

import geopandas
from shapely.geometry import LineString

from gradeline.engine._analyses.programme import ProgrammeSettings, renewal_programme

X0, Y0 = 500_000, 4_000_000  # on the central meridian of EPSG:25830


def line(*points):
    return LineString([(X0 + x, Y0 + y) for x, y in points])


def street(name, savings, y=0, length=100.0, **more):
    """Pipes end to end from west to east, at 100 a metre. A list among `more` has a value for each."""
    return [
        pipe(f"{name}{place}", saving, (place * length, y), ((place + 1) * length, y), street=name)
        | {key: value[place] if isinstance(value, list) else value for key, value in more.items()}
        for place, saving in enumerate(savings)
    ]


def pipe(name, saving, *points, **more):
    shape = line(*points)
    return {
        "id": name,
        "length_m": shape.length,
        "capex": 100 * shape.length,
        "saving": saving,
        "geometry": shape,
        **more,
    }


def frame(rows):
    return geopandas.GeoDataFrame(rows, crs="EPSG:25830")


def plan(pipes, road_works=None, network=None, **settings):
    """For one year, 2030, unless told otherwise."""
    given = frame(pipes) if isinstance(pipes, list) else pipes
    works = frame(road_works) if isinstance(road_works, list) else road_works
    chosen = ProgrammeSettings(**{"years": 1, "first_year": 2030, **settings})
    return renewal_programme(given, chosen, road_works=works, network=network)


def jobs(result):
    """Each job as its year and its pipes' ids."""
    return [(row["job_year"], " ".join(sorted(row["pipe_ids"].split(", ")))) for row in result.jobs.rows()]
