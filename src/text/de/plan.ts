// German for parameters, budgets and analyses.
export default {
  '23 dBm, handheld': '23 dBm, Handgerät',
  '31 dBm, high power': '31 dBm, hohe Leistung',
  '450 MHz, 3 MHz wide': '450 MHz, 3 MHz breit',
  '6, 15, 25, 50, 75 or 100 for 1.4, 3, 5, 10, 15 or 20 MHz.':
    '6, 15, 25, 50, 75 oder 100 für 1,4, 3, 5, 10, 15 oder 20 MHz.',
  '800 MHz, 10 MHz wide': '800 MHz, 10 MHz breit',
  '90 % at the edge is 95 % of the area, and 95 % is 99 %.':
    '90 % am Zellrand sind 95 % der Fläche, und 95 % sind 99 %.',
  'A label only: nothing is converted.': 'Nur eine Beschriftung: Es wird nichts umgerechnet.',
  'a list of 1 to {max} classes': 'eine Liste mit 1 bis {max} Klassen',
  'a number from {min} to {max}{unit}': 'eine Zahl von {min} bis {max}{unit}',
  'a whole number from {min} to {max}{unit}': 'eine ganze Zahl von {min} bis {max}{unit}',
  'Added to the path loss, for clutter or to match measurements.':
    'Wird zur Pfaddämpfung addiert, für Bewuchs und Bebauung oder nach Messungen.',
  'Adds the median building entry loss of ITU-R P.2109.':
    'Addiert den Median der Gebäudedämpfung nach ITU-R P.2109.',
  'All active at once, in one cell.': 'Alle zugleich aktiv, in einer Zelle.',
  'an object': 'ein Objekt',
  'Antenna gain': 'Antennengewinn',
  'As a multiple of the uplink demand. Counts when both links are planned.':
    'Als Vielfaches des Uplink-Bedarfs. Zählt, wenn beide Richtungen geplant werden.',
  'As in the uplink, over the whole carrier.': 'Wie im Uplink, über den ganzen Träger.',
  assumed: 'angenommen',
  'Assumption. Antennas of the same size have less gain at this frequency.':
    'Annahme. Gleich große Antennen haben bei dieser Frequenz weniger Gewinn.',
  'Assumption: 23 dBm into a 3 dBi antenna at 2 m.':
    'Annahme: 23 dBm an einer Antenne mit 3 dBi in 2 m Höhe.',
  'Assumption: 3,000 kbit/s up, 64 kbit/s down.':
    'Annahme: 3.000 kbit/s im Uplink, 64 kbit/s im Downlink.',
  'Assumption: 40 kbit/s each way, headers included.':
    'Annahme: 40 kbit/s je Richtung, samt Headern.',
  'Assumption: 800 kbit/s up, 64 kbit/s down.':
    'Annahme: 800 kbit/s im Uplink, 64 kbit/s im Downlink.',
  'Assumption: 9 dB with σ 5 dB, in place of the other losses.':
    'Annahme: 9 dB mit σ 5 dB, anstelle der sonstigen Verluste.',
  'Assumption: a commercial carrier.': 'Annahme: ein kommerzieller Träger.',
  'Assumption: no other losses.': 'Annahme: keine sonstigen Verluste.',
  'At the cell edge, with the same number of sites.': 'Am Zellrand, bei gleicher Standortzahl.',
  'Availability at the edge': 'Verfügbarkeit am Zellrand',
  'Availability over the area': 'Verfügbarkeit in der Fläche',
  'Band 28, 3 MHz': 'Band 28, 3 MHz',
  'Band 68, 5 MHz': 'Band 68, 5 MHz',
  'Base station EIRP': 'EIRP der Basisstation',
  'Base station power': 'Leistung der Basisstation',
  'Blocks in the carrier': 'Blöcke im Träger',
  'Blocks of the common cell edge': 'Blöcke des üblichen Zellrands',
  'Body loss': 'Körperdämpfung',
  'Building entry': 'Gebäudedämpfung',
  'Busy-hour demand': 'Bedarf in der Hauptverkehrsstunde',
  'By area and by inhabitants together.': 'Nach Fläche und Einwohnern zusammen.',
  'By TR 36.942, on the whole carrier. Give a rate, and the SINR follows.':
    'Nach TR 36.942, auf dem ganzen Träger. Aus einer vorgegebenen Rate folgt das SINR.',
  'By TR 36.942. Give a rate, and the SINR and blocks that reach furthest follow.':
    'Nach TR 36.942. Aus einer vorgegebenen Rate folgen SINR und Blöcke mit der größten Reichweite.',
  'Cable loss': 'Kabeldämpfung',
  Capacity: 'Kapazität',
  'Capital cost, new site': 'Investition, Neubau',
  'Capital cost, reused site': 'Investition, Mitnutzung',
  Carrier: 'Träger',
  'Carrier frequency.': 'Trägerfrequenz.',
  'Cell area': 'Zellfläche',
  'Cell range': 'Zellreichweite',
  'Cell throughput': 'Zelldurchsatz',
  CHF: 'CHF',
  'Class area': 'Klassenfläche',
  'Class area / cell area, rounded up.': 'Klassenfläche / Zellfläche, aufgerundet.',
  'Class area / site area at full range, rounded up.':
    'Klassenfläche / Standortfläche bei voller Reichweite, aufgerundet.',
  'Class areas': 'Klassenflächen',
  'Combined σ': 'Gesamt-σ',
  computed: 'berechnet',
  'Converts between edge and area availability only.':
    'Rechnet nur zwischen Rand- und Flächenverfügbarkeit um.',
  Cost: 'Kosten',
  Coverage: 'Reichweite',
  Currency: 'Währung',
  'Demand / (sectors × throughput × highest load), rounded up.':
    'Bedarf / (Sektoren × Durchsatz × Höchstlast), aufgerundet.',
  'Demand by area': 'Bedarf je Fläche',
  'Demand per inhabitant': 'Bedarf je Einwohner',
  Device: 'Endgerät',
  'Device antenna gain': 'Antennengewinn des Endgeräts',
  'Device EIRP': 'EIRP des Endgeräts',
  'Device height': 'Höhe des Endgeräts',
  'Device noise figure': 'Rauschzahl des Endgeräts',
  'Device sensitivity': 'Empfindlichkeit des Endgeräts',
  'Discount rate': 'Zinssatz',
  Distance: 'Entfernung',
  'Distance from the site': 'Entfernung vom Standort',
  Downlink: 'Downlink',
  'Downlink demand': 'Bedarf im Downlink',
  'Downlink interference margin': 'Interferenzreserve im Downlink',
  'Downlink rate at the edge': 'Downlink-Rate am Zellrand',
  'Downlink rate per user': 'Downlink-Rate je Nutzer',
  'Downlink SINR': 'SINR im Downlink',
  'EIRP + antenna gain − cable loss − sensitivity − margins + handover gain − losses':
    'EIRP + Antennengewinn − Kabeldämpfung − Empfindlichkeit − Reserven + Handover-Gewinn − Verluste',
  'EIRP + device gain − sensitivity − margins + handover gain − losses':
    'EIRP + Gewinn des Endgeräts − Empfindlichkeit − Reserven + Handover-Gewinn − Verluste',
  'EIRP of a commercial handheld.': 'EIRP eines handelsüblichen Handgeräts.',
  'Enough for 64 kbit/s.': 'Genug für 64 kbit/s.',
  Environment: 'Umgebung',
  'Equal in all classes. Solving for a site budget sets it.':
    'In allen Klassen gleich. Das Auflösen nach einer Standortzahl setzt sie.',
  EUR: 'EUR',
  'Existing sites': 'Bestandsstandorte',
  'Existing sites reusable': 'Nutzbare Bestandsstandorte',
  'Extra margin': 'Zusatzreserve',
  'Extra margin with all existing sites': 'Zusatzreserve mit allen Bestandsstandorten',
  'Fading margin': 'Schwundreserve',
  'Feeder and connectors at the base station.': 'Speisekabel und Stecker an der Basisstation.',
  'For the model with intercept and slope.': 'Für das Modell mit Achsenabschnitt und Steigung.',
  'Free space': 'Freiraum',
  Frequency: 'Frequenz',
  'From the map': 'Aus der Karte',
  'From the report': 'Aus dem Bericht',
  'Fuller link': 'Vollere Richtung',
  'Gain from being able to use a neighbouring cell.': 'Gewinn durch die Wahl einer Nachbarzelle.',
  'Gain of the base station antenna.': 'Gewinn der Antenne der Basisstation.',
  GBP: 'GBP',
  General: 'Allgemein',
  German: 'Deutscher Ansatz',
  'German at 450 MHz': 'Deutscher Ansatz bei 450 MHz',
  'German public-safety spectrum: uplink 698–703 MHz, planned at 700 MHz as in the report.':
    'Deutsches BOS-Spektrum: Uplink 698–703 MHz, wie im Bericht mit 700 MHz geplant.',
  'German public-safety spectrum: uplink 733–736 MHz.':
    'Deutsches BOS-Spektrum: Uplink 733–736 MHz.',
  'German, 99 % availability': 'Deutscher Ansatz, 99 % Verfügbarkeit',
  given: 'vorgegeben',
  'Going from 90 % to 95 % at the edge costs about 1.4 dB.':
    'Der Schritt von 90 % auf 95 % am Zellrand kostet etwa 1,4 dB.',
  'H3 cells': 'H3-Zellen',
  'H3 has fixed cell sizes, so it needs more sites than hexagons sized by the range. Turf’s cells are equal in degrees, and so shrink towards the pole.':
    'H3 hat feste Zellgrößen und braucht daher mehr Standorte als Sechsecke nach Reichweite. Die Zellen von Turf sind in Grad gleich groß und werden daher zum Pol hin kleiner.',
  'Handover gain': 'Handover-Gewinn',
  'Hata (extended)': 'Hata (erweitert)',
  'Hata environment': 'Hata-Umgebung',
  'HD video': 'HD-Video',
  'HD video uplink': 'HD-Video im Uplink',
  'Higher availability': 'Höhere Verfügbarkeit',
  'Higher SINR': 'Höheres SINR',
  'Highest load': 'Höchstlast',
  'In a vehicle': 'Im Fahrzeug',
  Incident: 'Einsatzlage',
  'Indoor handhelds': 'Handgeräte im Gebäude',
  'Indoor, thermally efficient': 'Im Gebäude, wärmegedämmt',
  'Indoor, traditional building': 'Im Gebäude, herkömmlich',
  Indoors: 'Im Gebäude',
  Inhabitants: 'Einwohner',
  'Intercept and slope': 'Achsenabschnitt und Steigung',
  'Interference margin': 'Interferenzreserve',
  'It sets the range.': 'Sie bestimmt die Reichweite.',
  'Its rows add up to {sum} dB. The difference is carried as a row of its own.':
    'Ihre Zeilen ergeben {sum} dB. Die Differenz steht in einer eigenen Zeile.',
  'ITU-R P.2109, in place of the other losses.': 'ITU-R P.2109, anstelle der sonstigen Verluste.',
  'Jakes’ formula gives {a} % and {b} % at σ 6 dB, and {c} % and {d} % at σ 10 dB.':
    'Die Formel von Jakes ergibt {a} % und {b} % bei σ 6 dB sowie {c} % und {d} % bei σ 10 dB.',
  'Land of this class that is to be served.': 'Zu versorgende Fläche dieser Klasse.',
  Lattice: 'Gitter',
  'Left after building entry': 'Rest nach Gebäudedämpfung',
  'Left with 23 dBm devices': 'Rest mit 23-dBm-Geräten',
  'Limited by': 'Begrenzt durch',
  'Links planned': 'Geplante Richtungen',
  'Loss at 1 km': 'Dämpfung bei 1 km',
  'Losses not itemised in the report': 'Im Bericht nicht genannte Verluste',
  'Margin in the cell edge definition': 'Reserve in der Zellranddefinition',
  'Margin ledger': 'Reservenrechnung',
  'Margins and losses': 'Reserven und Verluste',
  'Mast height': 'Masthöhe',
  'Maximum path loss': 'Maximale Pfaddämpfung',
  'Maximum path loss, downlink': 'Maximale Pfaddämpfung, Downlink',
  'Maximum path loss, uplink': 'Maximale Pfaddämpfung, Uplink',
  'Mean loss measured in Germany at 700 MHz.':
    'In Deutschland bei 700 MHz gemessene mittlere Dämpfung.',
  Messaging: 'Nachrichten',
  'Model correction': 'Modellkorrektur',
  'More resource blocks': 'Mehr Ressourcenblöcke',
  'Needed in the downlink at the cell edge.': 'Im Downlink am Zellrand nötig.',
  'Needed in the uplink at the cell edge.': 'Im Uplink am Zellrand nötig.',
  No: 'Nein',
  'No extra margin from {min} to {max} dB brings the count down to {sites}. Every class needs a site, and demand needs capacity whatever the range.':
    'Keine Zusatzreserve von {min} bis {max} dB senkt die Zahl auf {sites}. Jede Klasse braucht einen Standort, und Verkehr braucht Kapazität bei jeder Reichweite.',
  'Noise figure': 'Rauschzahl',
  'Of the base station antenna above ground.': 'Der Basisstationsantenne über Grund.',
  'Of the base station receiver.': 'Des Empfängers der Basisstation.',
  'Of the device antenna above ground.': 'Der Geräteantenne über Grund.',
  'Of the device receiver.': 'Des Empfängers im Endgerät.',
  'Of the incident.': 'Des Einsatzorts.',
  'On the ground.': 'Am Boden.',
  'one of {choices}': 'eines von {choices}',
  Open: 'Freiland',
  'Other losses': 'Sonstige Verluste',
  Outdoor: 'Im Freien',
  'Paid at the end of each year.': 'Am Ende jedes Jahres fällig.',
  'Paid at the start.': 'Zu Beginn fällig.',
  'Path loss exponent': 'Ausbreitungsexponent',
  'Per sector, spread evenly over the carrier.': 'Je Sektor, gleichmäßig über den Träger verteilt.',
  'Per sector. The harmonic mean of the TR 36.942 rate over the cell, for evenly spread users with all margins held.':
    'Je Sektor. Das harmonische Mittel der Rate nach TR 36.942 über die Zelle, bei gleich verteilten Nutzern und vollen Reserven.',
  'Per year, for the present value.': 'Je Jahr, für den Barwert.',
  Period: 'Zeitraum',
  'Points from the first value to the last.': 'Punkte vom ersten bis zum letzten Wert.',
  'Power + antenna gain − cable loss': 'Leistung + Antennengewinn − Kabeldämpfung',
  'Power class 1 (31 dBm) is defined for the 700 MHz bands.':
    'Leistungsklasse 1 (31 dBm) ist für die 700-MHz-Bänder definiert.',
  'Propagation model': 'Ausbreitungsmodell',
  'Range and sites': 'Reichweite und Standorte',
  'Report, section 2: 64 kbit/s.': 'Bericht, Abschnitt 2: 64 kbit/s.',
  'Report, section 2: power class 1.': 'Bericht, Abschnitt 2: Leistungsklasse 1.',
  'Report, section 2: power class 3.': 'Bericht, Abschnitt 2: Leistungsklasse 3.',
  'Report, section 3': 'Bericht, Abschnitt 3',
  'Report, section 3.1': 'Bericht, Abschnitt 3.1',
  'Report, section 4': 'Bericht, Abschnitt 4',
  'Report, Table 1': 'Bericht, Tabelle 1',
  'Report, Table 3': 'Bericht, Tabelle 3',
  'Report, Table 5': 'Bericht, Tabelle 5',
  'Reserve for building entry, body loss and weaker devices.':
    'Reserve für Gebäude, Körperdämpfung und schwächere Geräte.',
  'Resource blocks': 'Ressourcenblöcke',
  'Rise of the downlink noise floor from other cells.':
    'Rauschanstieg im Downlink durch andere Zellen.',
  'Rise of the uplink noise floor from other cells.':
    'Rauschanstieg im Uplink durch andere Zellen.',
  'RMa LOS (TR 38.901)': 'RMa LOS (TR 38.901)',
  'RMa NLOS (TR 38.901)': 'RMa NLOS (TR 38.901)',
  'SD video': 'SD-Video',
  'Section {number}': 'Abschnitt {number}',
  'Sectors per site': 'Sektoren je Standort',
  Sensitivity: 'Empfindlichkeit',
  Service: 'Dienst',
  'Share of locations on the cell edge that have service.':
    'Anteil der versorgten Orte am Zellrand.',
  'Share of the area': 'Flächenanteil',
  'Share of the cell throughput that busy-hour traffic may take.':
    'Anteil des Zelldurchsatzes, den der Verkehr der Hauptverkehrsstunde belegen darf.',
  'Share of the sites': 'Standortanteil',
  'Share of the whole cell that has service, by Jakes’ formula.':
    'Versorgter Anteil der ganzen Zelle, nach der Formel von Jakes.',
  SINR: 'SINR',
  'SINR of the common cell edge': 'SINR des üblichen Zellrands',
  'Site area is 2.6, 1.3 or 1.95 × range² for one, two or three. Set the antenna gain to match.':
    'Die Standortfläche ist 2,6, 1,3 oder 1,95 × Reichweite² bei einem, zwei oder drei. Passen Sie den Antennengewinn an.',
  Sites: 'Standorte',
  'Sites for capacity': 'Standorte für Kapazität',
  'Sites for coverage': 'Standorte für Versorgung',
  'Sized by range': 'Nach Reichweite',
  Slope: 'Steigung',
  Spanish: 'Spanischer Ansatz',
  'Spanish, 4,700 sites': 'Spanischer Ansatz, 4.700 Standorte',
  'Standard deviation of log-normal fading.': 'Standardabweichung des lognormalen Schwunds.',
  'Standard deviation of the other losses. Indoors, that of ITU-R P.2109 takes its place.':
    'Standardabweichung der sonstigen Verluste. Im Gebäude gilt stattdessen die nach ITU-R P.2109.',
  Steps: 'Schritte',
  Suburban: 'Vorstadt',
  'Table {table}': 'Tabelle {table}',
  'Tables 3 and 5 give {urban} dB in urban land and {other} dB elsewhere.':
    'Die Tabellen 3 und 5 ergeben {urban} dB in der Stadt und {other} dB sonst.',
  'Taken from the map unless given.': 'Ohne Angabe aus der Karte.',
  'text of 1 to {max} characters': 'ein Text mit 1 bis {max} Zeichen',
  'The classes have 5, 28 and 66 % of the area.': 'Die Klassen haben 5, 28 und 66 % der Fläche.',
  'The distance at which the model reaches the maximum path loss.':
    'Die Entfernung, bei der das Modell die maximale Pfaddämpfung erreicht.',
  'The formula to use.': 'Die zu verwendende Formel.',
  'The land that one site serves: by its range, or less where capacity limits.':
    'Die Fläche je Standort: nach Reichweite, bei knapper Kapazität weniger.',
  'The larger count is the plan’s, and the grid follows it.':
    'Die größere Zahl gilt, und das Raster folgt ihr.',
  'The median of ITU-R P.2109. Its spread is in the fading margin.':
    'Der Median nach ITU-R P.2109. Die Streuung steckt in der Schwundreserve.',
  'The next two rows are this link’s.': 'Die nächsten beiden Zeilen gelten für sie.',
  'the number {version}': 'die Zahl {version}',
  'The report names it but gives no figure.': 'Der Bericht nennt sie, aber ohne Wert.',
  'The report’s figures, which you can edit, or the areas measured on the map.':
    'Die änderbaren Werte des Berichts oder die auf der Karte gemessenen Flächen.',
  'The rows of the Spanish budget add up to 2 dB more than its stated path loss.':
    'Die Zeilen der spanischen Bilanz ergeben 2 dB mehr als die genannte Pfaddämpfung.',
  'The scenario has an unknown key: {field}.':
    'Das Szenario hat einen unbekannten Schlüssel: {field}.',
  'The search ends at {max} dB; the sites would allow more.':
    'Die Suche endet bei {max} dB; die Standorte erlauben mehr.',
  'The Spanish budget allows 137.3 dB.': 'Die spanische Bilanz erlaubt 137,3 dB.',
  'The uplink bound of TR 36.942 gives {rate} kbit/s.':
    'Die Uplink-Schranke aus TR 36.942 ergibt {rate} kbit/s.',
  'There is no class "{id}"; the scenario has {known}.':
    'Es gibt keine Klasse „{id}“; das Szenario hat {known}.',
  'There is no parameter "{key}". "hexplan parameters" lists them.':
    'Es gibt keinen Parameter „{key}“. „hexplan parameters“ listet alle auf.',
  'There is no parameter "{key}". Did you mean {similar}?':
    'Es gibt keinen Parameter „{key}“. Meinten Sie {similar}?',
  'Thermally efficient': 'Wärmegedämmt',
  'These add up to {sum} %. The tables use the areas in km².':
    'Das sind zusammen {sum} %. Die Tabellen rechnen mit den Flächen in km².',
  'These are used first; the rest are built new.':
    'Sie werden zuerst genutzt; der Rest wird neu gebaut.',
  'This is not a Hexplan scenario: it has neither "version" nor "classes".':
    'Dies ist kein Hexplan-Szenario: Es hat weder „version“ noch „classes“.',
  'This scenario has format version {version}, and this Hexplan reads up to {known}. Update Hexplan to open it.':
    'Dieses Szenario hat Formatversion {version}; dieses Hexplan liest bis {known}. Aktualisieren Sie Hexplan, um es zu öffnen.',
  'Total margin': 'Gesamtreserve',
  'Total sites': 'Standorte gesamt',
  Traditional: 'Herkömmlich',
  'Transmit power plus the gain of the device antenna.':
    'Sendeleistung plus Gewinn der Geräteantenne.',
  'TS 36.521-1 Release 17 lists it for bands 14, 31, 72, 87 and 88, not for band 68. Band 28 is unconfirmed.':
    'TS 36.521-1 Release 17 nennt sie für die Bänder 14, 31, 72, 87 und 88, nicht für Band 68. Band 28 ist unbestätigt.',
  'Turns the maximum path loss into a range.':
    'Macht aus der maximalen Pfaddämpfung eine Reichweite.',
  'Two blocks at −7 dB SINR carry 64 kbit/s.': 'Zwei Blöcke bei −7 dB SINR tragen 64 kbit/s.',
  'Two classes have the id "{id}".': 'Zwei Klassen haben die Kennung „{id}“.',
  'UMa LOS (TR 38.901)': 'UMa LOS (TR 38.901)',
  'UMa NLOS (TR 38.901)': 'UMa NLOS (TR 38.901)',
  'Unless given: the 4,700 TETRA sites in Germany, and none elsewhere.':
    'Ohne Angabe: die 4.700 TETRA-Standorte in Deutschland, anderswo keine.',
  'Unnamed scenario': 'Szenario ohne Namen',
  'up to 40 small letters, digits and hyphens, starting with a letter':
    'bis zu 40 Kleinbuchstaben, Ziffern und Bindestriche, vorn ein Buchstabe',
  Uplink: 'Uplink',
  'Uplink and downlink': 'Uplink und Downlink',
  'Uplink only': 'Nur Uplink',
  'Uplink rate at the edge': 'Uplink-Rate am Zellrand',
  'Uplink rate per user': 'Uplink-Rate je Nutzer',
  'Uplink traffic in the busy hour, added to the demand by area.':
    'Uplink-Verkehr in der Hauptverkehrsstunde, zusätzlich zum Bedarf je Fläche.',
  'Uplink traffic in the busy hour.': 'Uplink-Verkehr in der Hauptverkehrsstunde.',
  Urban: 'Stadt',
  USD: 'USD',
  'Used by one device at the cell edge, 180 kHz each.':
    'Von einem Gerät am Zellrand belegt, je 180 kHz.',
  'Used for both links.': 'Gilt für beide Richtungen.',
  'Users at the incident': 'Nutzer am Einsatzort',
  'Vehicle with roof antenna': 'Fahrzeug mit Dachantenne',
  Voice: 'Sprache',
  'Weaker device': 'Schwächeres Endgerät',
  'Weaker link': 'Schwächere Richtung',
  'What each user receives. Counts when both links are planned.':
    'Was jeder Nutzer empfängt. Zählt, wenn beide Richtungen geplant werden.',
  'What each user sends.': 'Was jeder Nutzer sendet.',
  'When receiving. In the uplink it is part of the EIRP.':
    'Beim Empfang. Im Uplink steckt er in der EIRP.',
  'Which of the three curves of extended Hata applies.':
    'Welche der drei Kurven des erweiterten Hata-Modells gilt.',
  'With both, the weaker link sets the range.':
    'Bei beiden bestimmt die schwächere die Reichweite.',
  'Yearly cost, new site': 'Jährliche Kosten, Neubau',
  'Yearly cost, reused site': 'Jährliche Kosten, Mitnutzung',
  'Years of operation that are costed.': 'Berechnete Betriebsjahre.',
  '{field} is missing; it must be {allowed}.': '{field} fehlt; erlaubt ist {allowed}.',
  '{field} is {value} {unit}, but {model} allows {allowed}.':
    '{field} ist {value} {unit}, {model} erlaubt aber nur {allowed}.',
  '{field} is {value}, but a carrier of {blocks} blocks allows 1 to {max}.':
    '{field} ist {value}, ein Träger mit {blocks} Blöcken erlaubt aber nur 1 bis {max}.',
  '{field} is {value}, but must be {allowed}.': '{field} ist {value}; erlaubt ist {allowed}.',
  '{field} needs a figure from the map, and no map with that figure is loaded.':
    '{field} braucht einen Wert aus der Karte, und keine Karte mit diesem Wert ist geladen.',
  '{field}: "{text}" could be {decimal} or {grouped}. Write it as one of these.':
    '{field}: „{text}“ kann {decimal} oder {grouped} bedeuten. Schreiben Sie eines von beiden.',
  '{key} is a choice, and only numbers can be swept.':
    '{key} ist eine Auswahl; variieren lassen sich nur Zahlen.',
  '{key} is the same in all classes, so it takes no class name.':
    '{key} gilt für alle Klassen und steht daher ohne Klassennamen.',
  '{min} to {max} {unit}': '{min} bis {max} {unit}',
  '{min} {unit}': '{min} {unit}',
  '{name}': '{name}',
  '{name} (edited)': '{name} (geändert)',
  '{name}: a maximum path loss of {loss} dB is not reached anywhere on earth with this model.':
    '{name}: Eine maximale Pfaddämpfung von {loss} dB erreicht dieses Modell nirgends auf der Erde.',
  '{name}: a maximum path loss of {loss} dB is used up at the foot of the mast.':
    '{name}: Eine maximale Pfaddämpfung von {loss} dB ist schon am Mastfuß verbraucht.',
  '{name}: ITU-R P.2109 starts at {min} MHz; the building entry loss is extrapolated.':
    '{name}: ITU-R P.2109 gilt ab {min} MHz; die Gebäudedämpfung ist extrapoliert.',
  '{name}: the fading margin is given, so it does not grow with the spread of the building entry loss.':
    '{name}: Die Schwundreserve ist vorgegeben und wächst daher nicht mit der Streuung der Gebäudedämpfung.',
  '{quantity} {value} {unit} is outside the validity of {model} ({allowed}); the result is extrapolated.':
    '{quantity} {value} {unit} liegt außerhalb der Gültigkeit von {model} ({allowed}); das Ergebnis ist extrapoliert.',
  '{subject}: {detail}': '{subject}: {detail}',
  'σ of other losses': 'σ der sonstigen Verluste',
  'σ of slow fading': 'σ des langsamen Schwunds',
  'Φ⁻¹(availability at the edge) × combined σ': 'Φ⁻¹(Verfügbarkeit am Zellrand) × Gesamt-σ',
  '−174 dBm/Hz + 10 lg(blocks × 180 kHz) + noise figure + SINR':
    '−174 dBm/Hz + 10 lg(Blöcke × 180 kHz) + Rauschzahl + SINR',
  '√(σ of slow fading² + σ of other losses²)':
    '√(σ des langsamen Schwunds² + σ der sonstigen Verluste²)',
  'Device height of the line': 'Gerätehöhe der Geraden',
  'Frequency of the line': 'Frequenz der Geraden',
  'Hata carries the intercept and slope from it to any other. Left empty, they hold for all.':
    'Hata überträgt Achsenabschnitt und Steigung von ihr auf jede andere. Ohne Angabe gelten sie für alle.',
  'Mast height of the line': 'Masthöhe der Geraden',
};
