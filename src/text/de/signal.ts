// German for Signal and interference.
export default {
  'Interferers count up to': 'Störer zählen bis',
  'Load of the other cells': 'Last der anderen Zellen',
  'No antenna is chosen, so each site is one cell with the budget’s gain and power in every direction.':
    'Es ist keine Antenne gewählt. Jeder Standort ist daher eine Zelle, mit Gewinn und Leistung der Funkbilanz in jede Richtung.',
  'Sites beyond {range} km would lower the SINR by about {drop} dB. Count interferers further.':
    'Standorte jenseits von {range} km würden das SINR um etwa {drop} dB senken. Zählen Sie Störer weiter.',
  'Summing the cells': 'Zellen werden summiert',
  'The share of its blocks that every other cell uses; 1 is fully busy.':
    'Der Anteil ihrer Blöcke, den jede andere Zelle belegt; 1 ist Volllast.',
  'Unless given: twice the longest path, or less where sites stand densely.':
    'Ohne Angabe: das Doppelte des längsten Pfads, bei dicht stehenden Standorten weniger.',
};
