// German for The optimiser over terrain, and layouts that could be built.
export default {
  '{kept} kept, {reused} reused, {built} new.':
    '{kept} behalten, {reused} mitgenutzt, {built} neu.',
  '{name} misses the target, at {share} %. With sites wherever they may stand, the most is about {most} %.':
    '{name} verfehlt das Ziel mit {share} %. Mit Standorten überall, wo sie stehen dürfen, sind höchstens etwa {most} % möglich.',
  '{name}, polygons: {count}': '{name}, Polygone: {count}',
  '× the cost': '× die Kosten',
  'A hilltop is a proposal with no survey behind it. Nobody has checked its owner, access, power, backhaul or permits, or the trees and buildings around it.':
    'Eine Kuppe ist ein Vorschlag ohne Standortbegehung. Niemand hat Eigentümer, Zufahrt, Strom, Anbindung und Genehmigungen geprüft, auch nicht Bäume und Gebäude ringsum.',
  'A new site is a proposal with no survey behind it. Nobody has checked its ground, owner, access, power, backhaul or permits.':
    'Ein neuer Standort ist ein Vorschlag ohne Begehung. Niemand hat Gelände, Eigentümer, Zufahrt, Strom, Anbindung und Genehmigungen geprüft.',
  'A target for routes needs routes.': 'Ein Ziel für Strecken setzt Strecken voraus.',
  'Add a height': 'Höhe hinzufügen',
  'Add sites where demand exceeds what a cell carries':
    'Standorte ergänzen, wo der Bedarf die Zellkapazität übersteigt',
  'Along each route too': 'Auch entlang jeder Strecke',
  'Best 5 %': 'Beste 5 %',
  'Checking the layout on fresh samples': 'Die Anordnung wird an neuen Stichproben geprüft',
  'Choose each new mast’s height': 'Höhe jedes neuen Masts wählen',
  'Choose polygons': 'Polygone wählen',
  'Classes, regions and routes that miss the target: {count}. See the largest gaps.':
    'Klassen, Regionen und Strecken, die das Ziel verfehlen: {count}. Siehe „Größte Lücken“.',
  'Cost of all': 'Kosten gesamt',
  'Cost of each': 'Kosten je Standort',
  'Exports list them in roll-out order.': 'Exporte nennen sie in Ausbaureihenfolge.',
  'Give at most {max} mast heights, and each only once.':
    'Geben Sie höchstens {max} Masthöhen an, und jede nur einmal.',
  'In km. It keeps the two sites that back each other up apart, and all others too.':
    'In km. Er trennt die beiden Standorte, die einander ersetzen, und auch alle anderen.',
  'In new sites at the usual price.': 'In neuen Standorten zum üblichen Preis.',
  'Keeps the two sites that back each other up apart, and all others too.':
    'Trennt die beiden Standorte, die einander ersetzen, und auch alle anderen.',
  'Kept sites nearer than {km} km to another: {count}. They stay, and count in full.':
    'Behaltene Standorte näher als {km} km an einem anderen: {count}. Sie bleiben und zählen voll.',
  'Least distance between sites': 'Mindestabstand der Standorte',
  'Mast heights are chosen for new sites only. Allow new sites too.':
    'Masthöhen werden nur für neue Standorte gewählt. Lassen Sie auch neue Standorte zu.',
  'Measuring the layout': 'Die Anordnung wird ausgewertet',
  'New sites by height': 'Neue Standorte nach Höhe',
  'No site inside': 'Kein Standort in',
  'Of each route’s length, from 0 to 1. By default that of the classes.':
    'Von der Länge jeder Strecke, von 0 bis 1. Ohne Angabe wie bei den Klassen.',
  'Of the land that each reaches, with every other cell fully busy. The search plans for reach, and not for SINR.':
    'Auf der jeweils versorgten Fläche, bei voller Last aller anderen Zellen. Die Suche plant für Versorgung, nicht für SINR.',
  'Of these, {count} are for capacity.': 'Davon dienen {count} der Kapazität.',
  'Over terrain the model is P.1812, while the nominal count rests on each class’s own. So part of any saving is the model’s, and not the layout’s.':
    'Über Gelände gilt P.1812, die nominale Anzahl beruht dagegen auf dem Modell jeder Klasse. Ein Teil jeder Einsparung geht daher auf das Modell zurück, nicht auf die Anordnung.',
  'Plan for reach only': 'Nur für Versorgung planen',
  'Reach along each route': 'Versorgung entlang jeder Strecke',
  'Sites are chosen on a flat earth. In hills, add terrain first.':
    'Die Standorte werden für ebene Erde gewählt. Laden Sie im Bergland zuerst ein Gelände.',
  'Sites are chosen over the terrain. A state takes about half a minute, and a country several.':
    'Die Standorte werden über dem Gelände gewählt. Ein Bundesland dauert etwa eine halbe Minute, ein Staat mehrere Minuten.',
  'Sites only inside': 'Standorte nur in',
  'Sites with more demand than they carry: {count}. The fullest is at {load} %.':
    'Standorte mit mehr Bedarf als Kapazität: {count}. Der vollste liegt bei {load} %.',
  'Target share of each route': 'Zielanteil jeder Strecke',
  'The fullest site has {load} % of the demand that it may carry.':
    'Der vollste Standort trägt {load} % seiner zulässigen Last.',
  'The least distance of {km} km may be what leaves no room for the sites that are lacking.':
    'Womöglich lässt der Mindestabstand von {km} km keinen Platz für die fehlenden Standorte.',
  'The polygons leave no place for a site. Check that they lie on the area, with longitude first.':
    'Die Polygone lassen keinen Platz für einen Standort. Prüfen Sie, ob sie im Gebiet liegen und die Länge zuerst steht.',
  'Where and how sites may be built': 'Wo und wie gebaut werden darf',
  'Where demand exceeds a cell': 'Wo der Bedarf eine Zelle übersteigt',
  'Whether sites are added where the scenario’s demand exceeds what a cell carries.':
    'Ob Standorte ergänzt werden, wo der Bedarf des Szenarios die Zellkapazität übersteigt.',
  'Worst 5 %': 'Schlechteste 5 %',
};
