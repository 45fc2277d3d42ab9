"""Which legacy code page a text is in, told from how likely its letters are in each."""

from __future__ import annotations

import math
import re
from functools import cache

_SAMPLE_BYTES, _MOST_WORDS = 2_000_000, 2000
_SURE = 5.0  # the natural logarithm of how much likelier the best must be than the next

_LETTER = "a-zA-ZÀ-ÖØ-öø-ÿŒœŠšŽžŸ"
#: What text of the Western languages does not hold.
_NOT_WESTERN = re.compile(
    "|".join(
        (
            "[\ufffd¤¦¨¬¯¶¸ƒ†‡ˆ˜‹›ÐðÞþÝýŸÿ¢¹]",
            "[À-ÿŒœŠšŽž]{3}(?<!ÇÃO)(?<!ééé)",
            f"(?<![{_LETTER}])[À-ÖØ-ÿŒœŠšŽž][^\\x00-\\x7f\xa0](?![a-zA-Z])",  # a word with no plain letter
            f"(?<![{_LETTER}])[^\\W\\x00-\\x7fàÀéÉèÈøØóåÅºªµ²³¼½¾](?![{_LETTER}])",
            f"[{_LETTER}][£¥§©«±¡¿‚„“”…‰•—¼½¾][{_LETTER}]|[£¥¡¿‚][a-z]",
            "[¡-©«-´¶-¹»-¿]{2}",
            "(?<![mMtT])³|[a-z][À-ÖÙ-Þ]|[ìù][a-z]|õ(?!e)",
            "[ŠšŽžŒœ][^a-zA-Z\\s]",
        )
    )
)
#: For each code page: its commonest characters in the trade's tables, and the bytes of its other usual ones.
_PAGES = {
    "cp1251": ("оеаинтсрвлкмдпубы", "c0-ff"),
    "koi8_r": ("оеаинтсрвлкмдпубы", "c0-ff"),
    "cp866": ("оеаинтсрвлкмдпубы", "80-af e0-ef"),
    "cp1253": ("αοετινσςρπκμληάέίόυ", "b6-d9 dc-fe"),
    "cp1255": ("יוהלרתבמאשנדצק", "e0-fa"),
    "cp1256": ("اليمونرتبةدسقح", "c1-d6 d8-df e1-e1 e3-e6 ec-ed"),
    "cp874": ("านรอกเงมยลวดท่้ัีิ", "a1-da e0-ec"),
    "cp932": ("管鋳鉄鋼水道径口配価格単名称材質塩ビ硬ダクタイルポリエチレンーのステ", "8140-8396 889f-9872"),
    "cp949": ("관주철강덕타일수도경가격단명칭재질폴리에틸렌이름배상스테인파프", "a1a1-a3fe b0a1-c8fe"),
    "gbk": ("管道球墨铸铁钢水径材价格单名称聚乙烯塑料供网节点泵阀给直", "a1a1-a3fe b0a1-d7f9"),
    "cp950": ("管道球墨鑄鐵鋼水徑材價格單名稱聚乙烯塑膠供網節點延性直", "a140-a3bf a440-c67e"),
}
_DOUBLE_BYTE = ("cp932", "cp949", "gbk", "cp950")


def code_page_of(raw: bytes) -> tuple[str, bool]:
    """The likeliest, and whether it is safe to rely on. Central European and DOS pages are noticed, but not told."""
    # The second byte of a character may be a plain letter, but never a digit or a separator.
    runs = re.findall(
        rb"[\x40-\xff]+", b"\n".join(line for line in raw.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    )
    words = list(dict.fromkeys(run for run in runs if not run.isascii()))[:_MOST_WORDS]
    western = [word.decode("cp1252", "replace") for word in words]
    odd = sum(bool(_NOT_WESTERN.search(word)) for word in western)
    is_czech = any("ø" in word[1:] for word in western) and any(re.search("[íá]", word) for word in western)
    if odd <= len(words) // 50 and not is_czech:
        return "cp1252", True
    (second, _), (best, page) = sorted((_likelihood(words, page), page) for page in _PAGES)[-2:]
    if best < -4.8 * sum(len(re.findall(rb"[\x80-\xff]", word)) for word in words):
        return "cp1252", False
    return page, best - second > _SURE


def _likelihood(words: list[bytes], page: str) -> float:
    common, usual = _characters(page)
    total = 0.0
    for word in words:
        text = word.decode(page, "replace")
        if "\ufffd" in text:
            total -= 20 * len(word)
        for before, letter, after in zip(f" {text}", text, f"{text[1:]} "):
            if letter.isascii():
                total -= 4.0  # so that every page accounts for every byte
                continue
            share = 0.4 if page in _DOUBLE_BYTE else 0.75
            chance = share / len(common) * (letter.lower() in common) + (0.99 - share) / len(usual) * (letter in usual)
            total += math.log(chance + 1e-7)
            if letter.isupper() and (before.islower() or not before.isspace()):
                total -= 6.0 if before.islower() else 0.3
            if any("a" <= beside <= "z" for beside in (before, after)):
                total -= 6.0  # an accent in a Latin word
    return total + 4.0 * sum(len(re.findall(rb"[\x40-\x7f]", word)) for word in words)


@cache
def _characters(page: str) -> tuple[str, frozenset[str]]:
    common, spans = _PAGES[page]
    usual = set()
    for span in spans.split():
        low, high = (int(end, 16) for end in span.split("-"))
        usual |= {code.to_bytes(1 + (code > 255), "big").decode(page, "replace") for code in range(low, high + 1)}
    return common, frozenset(letter for letter in usual if len(letter) == 1 and letter != "\ufffd")
