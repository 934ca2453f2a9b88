import { Group } from '@mantine/core';
import type { Catalog } from '../api/types';
import { CompareButton } from '../compare/CompareButton';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { groupBy } from '../shared/groupBy';
import { Loaded } from '../shared/Loaded';
import { optionsOf } from '../shared/options';
import { Page } from '../shared/Page';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { chapterIdOf, searchCases, titleOf } from './cases';
import { Chapter } from './Chapter';
import { ChapterIndex } from './ChapterIndex';
import { useCatalog } from './queries';

export function CatalogPage() {
  const catalog = useCatalog();
  return (
    <Page
      title="Catalog"
      actions={<CompareButton to="/compare/catalogs">Compare versions</CompareButton>}
      lead={
        catalog.data && (
          <>
            Version <code title={catalog.data.version}>{catalog.data.version.slice(0, 12)}</code>
          </>
        )
      }
    >
      <Loaded query={catalog} what="the catalog">
        {(loaded) => <Search catalog={loaded} />}
      </Loaded>
    </Page>
  );
}

function Search({ catalog }: { catalog: Catalog }) {
  const [params, change] = useUrlState();
  const search = {
    text: params.get('q') ?? '',
    suite: params.get('suite') ?? '',
    mode: params.get('mode') ?? '',
  };
  const found = searchCases(catalog, search);
  const chapter = params.get('chapter');
  const shown = found.filter((each) => !chapter || chapterIdOf(each) === chapter);
  return (
    <>
      <Group gap="xs" role="search">
        <SearchField
          label="Search the cases"
          placeholder="Clause, title or purpose"
          w={320}
          value={search.text}
          onChange={(q) => change({ q, chapter: null })}
        />
        <FilterSelect
          label="Suite"
          all="All suites"
          options={catalog.suites.map(({ id, title }) => ({ value: id, label: title }))}
          value={search.suite}
          onChange={(suite) => change({ suite })}
        />
        <FilterSelect
          label="Mode"
          all="All modes"
          options={optionsOf(catalog.cases.map((each) => each.mode))}
          value={search.mode}
          onChange={(mode) => change({ mode })}
        />
        <Dim>
          {shown.length} of {count(catalog.cases.length, 'case')}
        </Dim>
      </Group>
      <ChapterIndex catalog={catalog} cases={found}>
        {shown.length === 0 && <Empty>No case matches this search{chapter && ' in this chapter'}.</Empty>}
        {groupBy(shown, (each) => `${titleOf(catalog.suites, each.suite)} · ${each.chapter}`).map(
          ([title, cases]) => (
            <Chapter key={title} title={title} cases={cases} />
          ),
        )}
      </ChapterIndex>
    </>
  );
}
