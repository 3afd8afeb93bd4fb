format: 1
catalog: machines

sources:
  machine-classes:
    short: our classes of machines
    publisher: Torquefit
    title: Classes of driven machines, drawn from the makers' own lists

tables:
  classes:
    title: Classes of machines
    source: machine-classes
    # `kin` are the milder machines of its kind; for one whose kind is not known, all that it could be.
    columns: {machine: text, load: text, lifts: flag, has_pistons: flag, kin: text}
    rows:
      - [agitator,                   light,  no,  no,  ""]
      - [blower,                     light,  no,  no,  ""]
      - [brewing,                    light,  no,  no,  ""]
      - [centrifugal_pump,           light,  no,  no,  ""]
      - [conveyor,                   light,  no,  no,  ""]
      - [fan,                        light,  no,  no,  ""]
      - [gear_pump,                  light,  no,  no,  ""]
      - [generator,                  light,  no,  no,  ""]
      - [rotary_pump,                light,  no,  no,  ""]
      - [sewage,                     light,  no,  no,  ""]
      - [turbo_compressor,           light,  no,  no,  ""]
      - [clay,                       medium, no,  no,  ""]
      - [concrete_mixer,             medium, no,  no,  mixer]
      - [cooling_tower,              medium, no,  no,  ""]
      - [heavy_conveyor,             medium, no,  no,  conveyor]
      - [hoist,                      medium, yes, no,  ""]
      - [hydraulic_pump,             medium, no,  no,  centrifugal_pump gear_pump rotary_pump vacuum_pump]
      - [large_fan,                  medium, no,  no,  fan]
      - [lobe_blower,                medium, no,  no,  ""]
      - [machine_tool,               medium, no,  no,  ""]
      - [mixer,                      medium, no,  no,  ""]
      - [paper,                      medium, no,  no,  ""]
      - [passenger_lift,             medium, yes, no,  ""]
      - [propeller,                  medium, no,  no,  ""]
      - [pump,                       medium, no,  no,  centrifugal_pump gear_pump rotary_pump vacuum_pump]
      - [screw_compressor,           medium, no,  no,  ""]
      - [textile,                    medium, no,  no,  ""]
      - [washing_machine,            medium, no,  no,  ""]
      - [woodworking,                medium, no,  no,  ""]
      - [compressor,                 heavy,  no,  yes, piston_compressor single_cylinder_compressor slow_piston_compressor turbo_compressor screw_compressor]
      - [crusher,                    heavy,  no,  no,  ""]
      - [dredger,                    heavy,  no,  no,  ""]
      - [hammer_mill,                heavy,  no,  no,  mill crusher]
      - [heavy_hoist,                heavy,  yes, no,  hoist]
      - [metal_mill,                 heavy,  no,  no,  ""]
      - [mill,                       heavy,  no,  no,  ""]
      - [piston_compressor,          heavy,  no,  yes, ""]
      - [piston_pump,                heavy,  no,  yes, ""]
      - [reciprocating_conveyor,     heavy,  no,  no,  conveyor]
      - [rubber,                     heavy,  no,  no,  ""]
      - [screen,                     heavy,  no,  no,  ""]
      - [sifter,                     heavy,  no,  no,  ""]
      - [single_cylinder_compressor, heavy,  no,  yes, piston_compressor]
      - [slow_piston_compressor,     heavy,  no,  yes, piston_compressor]
      - [vacuum_pump,                heavy,  no,  no,  ""]
      - [welder,                     heavy,  no,  no,  ""]
