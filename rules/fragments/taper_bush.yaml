# For a family whose choices hub_driver and hub_driven are plain or taper.
format: 1
fragment: taper_bush

expects:
  hub_driver: text
  hub_driven: text
  bush: {unit: text, help: the size of its taper bush}
  dimensions: {columns: {plain_hub: mm}}
  shaft_torque: Nm

values:
  driver_is_keyed: hub_driver == 'plain'
  driver_bush: if hub_driver == 'taper' then bush else ''
  driver_hub_length: dimensions.plain_hub
  driven_is_keyed: hub_driven == 'plain'
  driven_bush: if hub_driven == 'taper' then bush else ''
  driven_hub_length: dimensions.plain_hub

rules:
  bush_torque:
    title: Taper bush
    when: hub_driver == 'taper' or hub_driven == 'taper'
    require: shaft_torque <= shafts.bushes(bush).torque
    source: sati-bushes
    ours: true
