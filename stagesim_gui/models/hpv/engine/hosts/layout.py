"""Lays out the memory that the HPV stage works in."""

import numpy as np

from stagesim_gui.models.hpv.engine.diary import NOBODY
from stagesim_gui.models.hpv.engine.hosts.state import (
    ALL_TYPES,
    CARE,
    HOST,
    NEVER_DUE,
    RISK,
    SELLER,
    STATUS,
    World,
)
from stagesim_gui.models.hpv.engine.memory import Shapes, bytes_of, in_array, zeros
from stagesim_gui.models.hpv.engine.network import layout as network
from stagesim_gui.models.hpv.engine.network.layout import ring_sizes
from stagesim_gui.models.hpv.engine.network.state import STAND_INS, STREAM_COUNT
from stagesim_gui.models.hpv.engine.tally import TALLY
from stagesim_gui.models.hpv.inputs.outlook import build_outlook
from stagesim_gui.models.hpv.inputs.records import Rates, Records
from stagesim_gui.models.hpv.structure import FEMALE, HIGH_RISK_COUNT, L3


def new_world(
    rates: Rates, seed: np.random.SeedSequence, policies: Records, tallies: Records
) -> World:
    """A world with nobody in it yet, and a place for everyone in the network of these rates."""
    status, women = np.zeros(1, STATUS)[0], ring_sizes(rates)[FEMALE]
    status.key = seed.generate_state(STREAM_COUNT + 2, np.uint64)[-1]  # After the network's.
    status.first_stand_in, status.first_man = women[:STAND_INS].sum(), women.sum()
    arrays = {name: zeros(*shape) for name, shape in shapes(rates).items()}
    arrays["born"][:] = arrays["protection_ends"][:] = arrays["next_smear"][:] = NEVER_DUE
    nobody = arrays["hosts"][NOBODY]
    nobody.partner, nobody.immune, nobody.clock = NOBODY, ALL_TYPES, NEVER_DUE
    records = {"rates": rates, "outlook": build_outlook(rates), "status": status}
    arrays |= {name: in_array(record) for name, record in records.items()}
    return World(**arrays, discarded=zeros(1, TALLY), policies=policies, tallies=tallies)


def world_bytes(rates: Rates) -> int:
    """About how much memory the worlds of both stages take, with these rates."""
    return bytes_of(shapes(rates)) + bytes_of(network.shapes(rates, network.FIRST_ROOM))


def shapes(rates: Rates) -> Shapes:
    """The length and type of each of the stage's own arrays."""
    rings = ring_sizes(rates)
    places, counted_women = int(rings.sum()), int(rings[FEMALE, :STAND_INS].sum())
    return {
        "hosts": (places + 1, HOST),
        "care": (places, CARE),
        "born": (places, np.int32),
        "protection_ends": (places, np.int32),
        "new_infections": (counted_women * HIGH_RISK_COUNT, np.uint16),
        "next_smear": (int(rings[FEMALE].sum()), np.int32),
        "risks": (counted_women, RISK),
        "needs_visit": (places, np.bool_),
        "is_at_risk": (counted_women, np.bool_),
        "has_just_died": (int(rings[FEMALE].sum()), np.bool_),
        "sellers": (int(rings[FEMALE, L3:].sum()), SELLER),
    }
