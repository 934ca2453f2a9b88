import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { Catalog, CatalogCase } from '../api/types';
import { Dim } from '../shared/Dim';
import { groupBy } from '../shared/groupBy';
import { withChanges } from '../shared/useUrlState';
import { chapterIdOf, titleOf } from './cases';
import classes from './ChapterIndex.module.css';

/** The chapters of these cases, beside what is shown of them. */
export function ChapterIndex({
  catalog,
  cases,
  children,
}: {
  catalog: Catalog;
  cases: CatalogCase[];
  children: ReactNode;
}) {
  const [params] = useSearchParams();
  const link = (chapter: string, title: string | undefined, amount: number) => (
    <Link
      key={chapter}
      replace
      to={withChanges(params, { chapter })}
      aria-current={chapter === (params.get('chapter') ?? '')}
    >
      {title}
      <Dim>{amount}</Dim>
    </Link>
  );
  return (
    <div className={classes.layout}>
      <nav className={classes.index} aria-label="Chapters">
        {link('', 'All chapters', cases.length)}
        {groupBy(cases, (each) => each.suite).map(([suite, ofSuite]) => (
          <div key={suite}>
            <h2>{titleOf(catalog.suites, suite)}</h2>
            {groupBy(ofSuite, chapterIdOf).map(([id, ofChapter]) =>
              link(id, ofChapter[0]?.chapter, ofChapter.length),
            )}
          </div>
        ))}
      </nav>
      <Stack key={params.get('chapter')}>{children}</Stack>
    </div>
  );
}
