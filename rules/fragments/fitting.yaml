# Keyways and guarding, for the fitter. The family says in `has_driving_hub` and `has_driven_hub` which shafts it sits on.
format: 1
fragment: fitting

values:
  driver_key: standards.keys(shaft_driver)
  driven_key: standards.keys(shaft_driven)

fitting:
  - title: {en: Keyways for metric shafts, de: Passfedernuten für metrische Wellen}
    source: din-6885
    items:
      - title: {en: Driving side, de: Antriebsseite}
        when: has_driving_hub
        text:
          en: "Ø {shaft_driver}: key {driver_key.width} × {driver_key.height}, hub depth {driver_key.hub_depth}"
          de: "Ø {shaft_driver}: Passfeder {driver_key.width} × {driver_key.height}, Nabennuttiefe {driver_key.hub_depth}"
      - title: {en: Driven side, de: Abtriebsseite}
        when: has_driven_hub
        text:
          en: "Ø {shaft_driven}: key {driven_key.width} × {driven_key.height}, hub depth {driven_key.hub_depth}"
          de: "Ø {shaft_driven}: Passfeder {driven_key.width} × {driven_key.height}, Nabennuttiefe {driven_key.hub_depth}"
  - title: {en: Safety, de: Sicherheit}
    items:
      - title: {en: Guarding, de: Schutzabdeckung}
        text:
          en: Fit a guard as the safety rules demand. Use perforated sheet or mesh, so that air reaches the coupling.
          de: Schutzabdeckung nach den Sicherheitsvorschriften anbringen, aus Lochblech oder Gitter, damit Luft an die Kupplung kommt.
