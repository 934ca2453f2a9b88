import type { CatalogCase } from '../api/types';
import { ItemTerms } from '../measuring/ItemTerms';
import { describeProviso } from '../measuring/proviso';
import { QuantityName } from '../measuring/QuantityName';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';

/** The limits of a measure case, or the checklist of an inspect case. */
export function CaseDemands({ described: { quantities, checklist } }: { described: CatalogCase }) {
  if (quantities.length + checklist.length === 0) return null;
  return (
    <Panel title={quantities.length > 0 ? 'Quantities and limits' : 'Checklist'} flush>
      <Rows>
        {quantities.map((quantity) => (
          <tr key={quantity.id}>
            <td>
              <QuantityName quantity={quantity} />
              {quantity.onlyIf && <Dim>Only if {describeProviso(quantity.onlyIf)}</Dim>}
            </td>
            <td style={{ whiteSpace: 'nowrap' }}>
              <code>{quantity.id}</code>
            </td>
          </tr>
        ))}
        {checklist.map((item) => (
          <tr key={item.id}>
            <td>
              {item.text}
              <ItemTerms item={item} />
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}
