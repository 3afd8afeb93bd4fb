project: Generator set G2
power: 120 kW
speed: 1500 rpm
speed_min: 700 rpm
driver: diesel
cylinders: 6
load: medium
hours_per_day: 12
sae: 14
shaft_driven: 80 mm
inertia_driver: 1.8 kg·m²
inertia_driven: 2.4 kg·m²
excitation_torque: 600 Nm
misalignment_radial: 0.2 mm
misalignment_angular: 0.1°
