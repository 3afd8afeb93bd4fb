format: 1
project: Rührwerk Süd
remark: Nach Zeichnung 4711
Leistung: 7,5 kW
Drehzahl: 1.450 U/min
Belastung: mittel
Motorwelle: Ø38
Umgebungstemperatur: 40 °C
radial_removal: nein
