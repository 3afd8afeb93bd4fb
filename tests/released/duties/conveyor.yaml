project: Conveyor 3, feed end
power: 10 kW
speed: 1450 rpm
load: medium
shaft_driver: 42 mm
shaft_driven: 45 mm
slip_time: 60 s
protected_torque: 120 Nm
misalignment_radial: 0.5 mm
misalignment_angular: 1°
misalignment_axial: 1 mm
