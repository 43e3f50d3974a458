"""The German words that drawings, old calculations and tables have for our keywords."""

import re
from collections.abc import Collection

_VALUES = {
    "ordinary": "handelszement portlandzement normalzement",
    "high_grade": "hochwertig hochwertigerzement hochwertigerportlandzement",
    "mild": "flusseisen flussstahl flusstahl handelseisen st37 st3712",
    "St48": "st48",
    "St52": "st52",
    "dead": "staendig staendigelast eigenlast eigengewicht",
    "live": "verkehr verkehrslast nutzlast veraenderlich",
    "snow": "schnee schneelast",
    "indoor": "innen",
    "outdoor": "aussen imfreien",
    "static": "ruhend",
    "vibration": "erschuetterung erschuetterungen",
    "left": "links",
    "right": "rechts",
    "both": "beide beidseitig beiderseits",
    "simple": "frei freiaufliegend",
    "free": "frei freiaufliegend",
    "fixed": "eingespannt",
    "continuous": "durchlaufend",
    "slab": "platte deckenplatte dachplatte vollplatte eisenbetonplatte",
    "beam": "balken plattenbalken unterzug eisenbetonbalken",
    "column": "stuetze saeule eisenbetonstuetze eisenbetonsaeule",
    "footing": "fundament",
    "section": "querschnitt",
    "ribbed_floor": "rippendecke",
    "block_floor": "steineisendecke",
    "flat_slab": "pilzdecke",
    "steel_beam": "stahltraeger",
    "timber_beam": "holzbalken sparren",
    "masonry": "mauerwerk",
    "jack_arch": "kappe kappendecke",
    "retaining_wall": "stuetzwand stuetzmauer",
    "frame": "rahmen",
    "arch": "bogen",
}
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def plain(word: str) -> str:
    """Letters and digits alone, so that `Flußeisen` is `Flusseisen` and `St 37.12` is `St3712`."""
    return re.sub(r"[\W_]", "", word.casefold().translate(_UMLAUTS))


def in_english(word: str, choices: Collection[str]) -> str | None:
    return next((choice for choice in choices if plain(word) in _VALUES.get(choice, "").split()), None)
