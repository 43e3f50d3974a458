"""Random haunched beams, and members of steel, timber and masonry, against the second witness."""

import pytest

from sampling import assert_agrees_with_witness, batches
from witness import haunches, period, random_period


@pytest.mark.parametrize("seeds", batches(12), ids=str)
@pytest.mark.parametrize("generator", random_period.GENERATORS, ids=lambda generator: generator.__name__)
def test_utilisations_agree_with_the_witness(generator, seeds):
    witness = getattr(haunches if generator is random_period.haunched_beam else period, generator.__name__)
    assert_agrees_with_witness(generator, witness, seeds)
