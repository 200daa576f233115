// German for the terrain model and its profiles.
export default {
  '0, at the transmitter': '0, am Sender',
  'a list of at least {min} values': 'eine Liste mit mindestens {min} Werten',
  'A profile has no key "{key}". It takes: {keys}.':
    'Ein Profil hat keinen Schlüssel „{key}“. Erlaubt sind: {keys}.',
  'A profile is a JSON object with the lists distanceKm and heightM.':
    'Ein Profil ist ein JSON-Objekt mit den Listen distanceKm und heightM.',
  'Clutter stands {stepM} m from an antenna. P.1812 expects points about 30 m apart or more; nearer ones overstate the loss.':
    'Bebauung oder Bewuchs steht {stepM} m vor einer Antenne. P.1812 erwartet Punktabstände ab etwa 30 m; bei kleineren wird die Dämpfung überschätzt.',
  'greater than the one before it': 'größer als der vorige Wert',
  '{field} has {count} values, but distanceKm has {points}.':
    '{field} hat {count} Werte, distanceKm aber {points}.',
  '{field} is missing; {by} needs it.': '{field} fehlt, wird aber für {by} benötigt.',
};
