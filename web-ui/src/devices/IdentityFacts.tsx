import { Fact } from '../shared/Facts';
import { identityFields } from './declared';
import type { Declared } from './queries';

export function IdentityFacts({ declared }: { declared: Declared }) {
  return identityFields.map(([key, name]) => (
    <Fact key={key} name={name}>
      {declared[key]}
    </Fact>
  ));
}
