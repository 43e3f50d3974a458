import numpy as np
import pytest

from nachweis.statics.frame.combining import Combiner


@pytest.mark.parametrize("rank", [0, 1, 2, 3])
@pytest.mark.parametrize("lowest", [-1, 0])
def test_sifting_keeps_the_worst_case_of_every_effect(rank, lowest):
    rng = np.random.default_rng(rank)
    unknowns = rng.normal(size=(3, rank)) @ rng.uniform(lowest, 1, size=(rank, 1000)) ** 5
    combiner, effects = Combiner([[1], range(2, 1000)], 1000), rng.normal(size=(500, 3)) @ unknowns
    kept, sifted = combiner.sifted(unknowns, [7])
    by_trying_all = effects[:, 0] + effects[:, 1].clip(0) + effects[:, 2:].max(axis=1).clip(0)
    assert sifted.largest(effects[:, kept]) == pytest.approx(by_trying_all)
    assert {0, 1, 7} <= set(kept) and len(kept) < 500
