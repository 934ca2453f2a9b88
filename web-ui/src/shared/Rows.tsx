import type { ReactNode } from 'react';
import classes from './Rows.module.css';

/** A table that fills a panel. The children are its tr elements. */
export function Rows({ columns, children }: { columns?: string[]; children: ReactNode }) {
  return (
    <table className={classes.table}>
      {columns && (
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}
