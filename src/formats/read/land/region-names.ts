import { msg, type Message } from '../../../text/message.ts';
import { listOf } from '../limits.ts';
import { chooseProperty, type PolygonLayer } from './polygons.ts';
import { ID_PROPERTIES, NAME_PROPERTIES } from './property-names.ts';

// Such as DIST_NAME, nom_dept or LAD23NM.
const MAY_BE_NAME = /name|naam|nazwa|(^|_)nom(e|bre)?(_|$)|nm$|^bez/;

/** The properties that name a layer's regions and tell them apart. */
export function regionProperties(layer: PolygonLayer, asked: string | undefined) {
  const notes: Message[] = [];
  if (asked) return { nameProperty: chooseProperty(layer, asked), idProperty: undefined, notes };

  const distinct = (name: string) =>
    new Set(layer.features.map(({ properties }) => properties.get(name)).filter(Boolean)).size;
  const present = (names: string[]) =>
    names.filter((name) => layer.propertyNames.includes(name) && distinct(name) > 0);
  const [usual] = present(NAME_PROPERTIES);
  const [idProperty] = present(ID_PROPERTIES);
  const [finest] = present(layer.propertyNames.filter((name) => MAY_BE_NAME.test(name))).toSorted(
    (a, b) => distinct(b) - distinct(a),
  );
  const nameProperty = usual ?? finest;
  const names = listOf(layer.propertyNames);
  if (!nameProperty && names && layer.features.length > 1)
    notes.push(
      msg('No property is known to name the regions. Choose one (--region-property) of: {names}.', {
        names,
      }),
    );
  else if (
    nameProperty &&
    (!usual || (finest && distinct(finest) > distinct(usual) && !idProperty))
  )
    notes.push(
      msg(
        'The regions are named and grouped by "{name}". To change that, choose another property (--region-property) of: {names}.',
        { name: nameProperty, names },
      ),
    );
  return { nameProperty, idProperty, notes };
}
