project: Cooling water pump P2
power: 45 kW
speed: 1480 rpm
driven_machine: centrifugal pump
shaft_driver: 60 mm
shaft_driven: 48 mm
