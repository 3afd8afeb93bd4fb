"""The two-mass screening against openTorsion."""

import math

import numpy as np
import opentorsion as ot
import pytest

from support import part

# size, type, flange, hardness; then J1, J2, stiffness and damping as the catalog prints them
PARTS = [
    ("1600", "11", 14, 50, 0.442, 0.101, 8000, 0.75),
    ("630", "17-A", 11.5, 60, 0.085, 0.022, 4000, 0.9),
    ("4000", "18-A", 18, 70, 0.752, 0.324, 86000, 1.15),
]


@pytest.mark.parametrize(("speed_min", "cylinders", "stroke"), [(700, 6, 4), (250, 4, 4), (500, 3, 2)])
@pytest.mark.parametrize(("size", "variant", "sae", "shore", "j1", "j2", "stiffness", "psi"), PARTS)
def test_frequency_and_forced_response(size, variant, sae, shore, j1, j2, stiffness, psi, speed_min, cylinders, stroke):
    duty = {"power": 50, "speed": 1500, "speed_min": speed_min, "cylinders": cylinders, "stroke": stroke}
    duty |= {"inertia_driver": 1.8, "inertia_driven": 2.4, "excitation_torque": 300}
    values = part("sk", duty, size=size, variant=variant, sae=sae, shore=shore).values

    def assembly(damper):
        disks = [ot.Disk(0, I=1.8 + j1), ot.Disk(1, I=2.4 + j2)]
        return ot.Assembly([ot.Shaft(0, 1, k=stiffness, I=0, c=damper)], disk_elements=disks)

    natural = math.sqrt(max(assembly(0).undamped_modal_analysis()[0].real))
    order = cylinders * 2 / stroke
    omega = sorted([order * speed_min * math.tau / 60, natural, order * 1500 * math.tau / 60])[1]
    damper = psi * stiffness / (math.tau * omega)  # The viscous damper that loses as much in each cycle.
    angles, _ = assembly(damper).ss_response(np.array([[300], [0]], dtype=complex), [omega])
    twist = abs(angles[0, 0] - angles[1, 0])
    assert values["natural_frequency"].value == pytest.approx(natural / math.tau, rel=1e-9)
    assert values["vibratory_torque"].value == pytest.approx(abs(stiffness + 1j * omega * damper) * twist, rel=1e-9)
    # Ours takes the whole torque for its elastic part, which errs on the safe side by 1 + d².
    lost = damper * (omega * twist) ** 2 / 2
    assert values["power_loss"].value == pytest.approx(lost * (1 + (psi / math.tau) ** 2), rel=1e-9)
