"""A table in a legacy code page is read rightly, or its encoding is asked for."""

import pytest

from gradeline.engine import InputError
from gradeline.engine._tables.grid import read_grid

READ = {
    "cp1252": [
        "Fundición dúctil Ø150|Tubería ½″ 20 °C".replace("″", '"'),
        "Ligação FERRO DÚCTIL|LIGAÇÃO nº 3 €/m³",
        "Größe Stahlrohr|Ø 110 für Süßwasser",
        "Fonte à emboîtement|Chlorure d’étanchéité créée|cœur",
        "Støbejern|Rør på 110|più qualità",
    ],
    "cp1251": ["Труба чугунная|Труба стальная", "Полиэтилен ПЭ100|Чугун ВЧШГ|Сталь"],
    "koi8_r": ["Труба чугунная|Труба стальная"],
    "cp866": ["Труба чугунная|Труба стальная"],
    "cp1253": ["Σωλήνας πολυαιθυλενίου|Χυτοσίδηρος"],
    "cp932": ["ダクタイル鋳鉄管|ポリエチレン管", "鋼管"],
    "cp949": ["덕타일 주철관|폴리에틸렌관", "주철관"],
    "gbk": ["球墨铸铁管|聚乙烯管", "钢管"],
    "cp950": ["延性鑄鐵管|聚乙烯管"],
}
HARD = {
    "cp1250": [
        "Rura żeliwna|Łącznik stalowy",
        "Tvárná litina|Vnitřní průměr",
        "Öntöttvas cső",
        "Țeavă fontă".replace("Ț", "Ţ"),
    ],
    "cp1254": ["Düktil döküm boru|Çelik bağlantı"],
    "cp850": ["Fundición dúctil", "Größe"],
    "mac_roman": ["Fundición dúctil"],
    "cp1251": ["ПЭ 110", "Ф110", "ТРУБА СТАЛЬНАЯ", "ПВХ", "Сталь", "Труба"],
    "cp1255": ["צינור פלדה|פוליאתילן"],
    "cp1256": ["أنبوب حديد|بولي إيثيلين"],
    "cp874": ["ท่อเหล็ก|ท่อพีวีซี"],
    "cp949": ["서울", "관"],
    "gbk": ["北京", "管"],
    "cp932": ["東京", "ﾀﾞｸﾀｲﾙ"],
}


def cases(table):
    return [(page, names.split("|")) for page, texts in table.items() for names in texts]


def names_read(tmp_path, page, names, **options):
    path = tmp_path / "catalogue.csv"
    path.write_bytes("".join(["name;diameter_mm;price\n", *(f"{name};100;50\n" for name in names)]).encode(page))
    return [row[0] for row in read_grid(path, **options).rows[1:]]


@pytest.mark.parametrize(("page", "names"), cases(READ))
def test_common_code_pages_are_read(tmp_path, page, names):
    assert names_read(tmp_path, page, names) == names


@pytest.mark.parametrize(("page", "names"), cases(HARD))
def test_others_are_never_garbled(tmp_path, page, names):
    try:
        assert names_read(tmp_path, page, names) == names
    except InputError as error:
        assert "encoding of catalogue.csv" in str(error)
    assert names_read(tmp_path, page, names, encoding=page) == names
