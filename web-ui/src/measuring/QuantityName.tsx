import { Dim } from '../shared/Dim';
import type { Quantity } from './types';

export function QuantityName({ quantity }: { quantity: Quantity }) {
  const conditions = quantity.conditions.map(({ name, value, unit }) => `${name}: ${value} ${unit}`.trim());
  return (
    <div>
      {quantity.binding ? <b>{quantity.title}</b> : quantity.title}
      <Dim>{[`${quantity.binding ? 'Limit' : 'Set-up'}: ${quantity.limits}`, ...conditions].join(' · ')}</Dim>
    </div>
  );
}
