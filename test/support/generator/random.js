/** Draws that are the same for the same seed, on every machine. */
export function randomFrom(seed) {
  let count = 0;
  const stir = (bits) => Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  const start = stir(stir(seed + 1));
  const fraction = () => (stir(stir(stir(start + Math.imul(++count, 0x9e3779b1)))) >>> 0) / 2 ** 32;
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  return {
    fraction,
    between,
    chance: (share) => fraction() < share,
    pick: (items) => items[between(0, items.length - 1)],
    shuffled: (items) =>
      items
        .map((item) => [fraction(), item])
        .sort(([one], [other]) => one - other)
        .map(([, item]) => item),
  };
}

/**
 * Adds `uses(feature, share)`, which says whether to use a feature in this place. A form leaves whole features out,
 * and many leave out nearly all, because a fault between two features is easily covered by a third.
 */
export function withFeatures(random) {
  const breadth = random.pick([0.1, 0.25, 0.5, 0.75, 1]);
  const allowed = new Map();
  function uses(feature, share = 0.3) {
    if (!allowed.has(feature)) allowed.set(feature, random.chance(breadth));
    return allowed.get(feature) && random.chance(share);
  }
  /** Those of these attributes that are used here. A list stands for one of its items. */
  const some = (attributes, share) =>
    Object.fromEntries(
      Object.entries(attributes).flatMap(([name, value]) =>
        uses(name, share) ? [[name, Array.isArray(value) ? random.pick(value) : value]] : [],
      ),
    );
  return { ...random, breadth, uses, some };
}
