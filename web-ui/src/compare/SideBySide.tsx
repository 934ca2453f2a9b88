import type { ReactNode } from 'react';
import classes from './Compare.module.css';

interface Props {
  columns: string[];
  /** In percent. */
  widths?: number[];
  children: ReactNode;
}

/** A table whose columns keep their widths, whatever a row holds. */
export function SideBySide({ columns, widths = [28, 36, 36], children }: Props) {
  return (
    <table className={classes.table}>
      <thead>
        <tr>
          {columns.map((column, index) => (
            <th key={column} scope="col" style={{ width: `${widths[index]}%` }}>
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
