"""The same mains in each published data model read alike in every tool, with no field chosen."""

import pytest
from building import build, line, point, points, section
from running import by, memory_layer, run

#: Its fields; a 100 m pipe of 6 in cast iron, laid in 1960; and its statuses in service and out of it.
MODELS = {
    "Esri": (
        "FACILITYID:string,Shape_Length:double,DIAMETER:string,MATERIAL:string,INSTALLDATE:string,ACTIVEFLAG:int",
        (328.1, '6"', "CAS", "1/2/1960"),
        (1, 0),
    ),
    "QWAT": (
        "id:int,_length2d:double,material_diameter_internal:double,material_value_fr:string,year:int,fk_status:int",
        (100, 152.4, "Fonte grise", 1960),
        (1301, 1304),
    ),
    "Giswater": (
        "arc_id:string,gis_length:double,cat_dint:double,cat_matcat_id:string,builtdate:string,state:int",
        (100, 152.4, "FG", "1960-01-02"),
        (1, 0),
    ),
    "QGISRed": (
        "Id:string,Length:double,Diameter:double,Material:string,InstalDate:string,IniStatus:string",
        (100, 152.4, "CI", "19600102"),
        ("OPEN", "Removed"),
    ),
    "German": (
        "Leitungsnummer:string,Länge:string,Nennweite:string,Werkstoff:string,Baujahr:int,Status:string",
        ("100,0", "DN 152,4", "Grauguß", 1960),
        ("in Betrieb", "stillgelegt"),
    ),
    "feet": (
        "PIPE_NO:string,LENGTH:double,PIPE_DIAM:string,PIPEMAT:string,YR_INST:int,STATUS:string",
        (328.084, '6" CI', "CastIron", 1960),
        ("In-Service", "OutOfService"),
    ),
}


@pytest.mark.parametrize("model", MODELS)
def test_every_tool_reads_it(model):
    fields, values, statuses = MODELS[model]
    features = [(line((100 * n, 0), (100 * n + 100, 0)), n, *values, statuses[n == 9], 9) for n in range(10)]
    mains = memory_layer("LineString", f"{fields},flow:int", features)
    bursts = memory_layer(
        "Point", "date:string", [(point(50 + n % 7 * 100, 2), f"{2000 + n}-03-04") for n in range(20)]
    )

    built = section(build(mains, TOTAL_DEMAND=1), "PIPES")
    assert list(built) == list("012345678")
    assert list(map(float, built["1"][2:5])) == pytest.approx([100, 152.4, 135], abs=0.01)
    for algorithm, result, more in (
        ("frictionfromflows", "j_mkm", {}),
        ("burstforecast", "burst_km", {"BURSTS": bursts}),
        ("consequence", "segment", {"VALVES": points("id:string", ((505, 0), "V"))}),
    ):
        found = by(fields.split(":")[0], run(algorithm, PIPES=mains, **more)["OUTPUT"])
        assert [row[result] is not None for row in found.values()] == [True] * 9 + [False]
        first = next(iter(found.values()))
        assert first["pipe_id"] == "0"
        if algorithm != "consequence":
            assert (first["length_m"], first["diam_mm"]) == pytest.approx((100, 152.4), abs=0.01)
