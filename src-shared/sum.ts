export const sum = <Item>(items: readonly Item[], part: (item: Item) => number): number =>
  items.reduce((total, item) => total + part(item), 0);
