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


def plan(pipes, road_works=None, network=None, previous=None, roads=None, areas=None, **settings):
    """For one year, 2030, unless told otherwise."""
    layers = {"road_works": road_works, "previous": previous, "roads": roads, "areas": areas}
    given, *others = (frame(one) if isinstance(one, list) else one for one in (pipes, *layers.values()))
    chosen = ProgrammeSettings(**{"years": 1, "first_year": 2030, **settings})
    return renewal_programme(given, chosen, network=network, **dict(zip(layers, others)))


def equal_streets(count, **more):
    """Each is one pipe for 10,000, S0-0 to S9-0 and so on, and saves a little less than the one before."""
    return [street(f"S{n}-", [1000 - n], 50 * n, **more)[0] for n in range(count)]


def edited(result, changes=None):
    """The jobs as a user gives them back. `changes` has, by job, the new values of its fields."""
    table = result.jobs.to_geodataframe() if result.jobs.shapes else result.jobs.to_dataframe()
    for job, values in (changes or {}).items():
        for name, value in values.items():
            table.loc[table["job_id"] == job, name] = value
    return table


def by_number(result, name="job_year"):
    return {row["job_id"]: row[name] for row in result.jobs.rows()}


def jobs(result):
    """Each job as its year and its pipes' ids."""
    return [(row["job_year"], " ".join(sorted(row["pipe_ids"].split(", ")))) for row in result.jobs.rows()]
