format: 1
fragment: needs_torque

needs:
  - input: power
    when: not given(torque)
    message: {en: Give the power or the torque., de: Bitte Leistung oder Drehmoment angeben.}
