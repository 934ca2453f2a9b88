import { Group, Radio, Stack, TextInput } from '@mantine/core';
import { ItemTerms } from '../measuring/ItemTerms';
import type { Item } from '../measuring/types';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { answerWords } from './answers';
import { answerIn, type Draft, type Edit, withAnswer } from './draft';
import { Evidence } from './Evidence';
import { problemWith } from './problemWith';
import type { SheetPreview } from './queries';

interface Props {
  device: string;
  draft: Draft;
  preview: SheetPreview | undefined;
  edit: Edit;
}

export function ChecklistFields({ checklist, ...shared }: Props & { checklist: Item[] }) {
  return (
    <Panel title="Checklist" flush>
      <Rows>
        {checklist.map((item) => (
          <tr key={item.id}>
            <td>
              <ItemFields item={item} {...shared} />
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}

function ItemFields({ item, device, draft, preview, edit }: Props & { item: Item }) {
  const typed = answerIn(draft, item.id);
  const choices = item.onlyIf ? (['yes', 'no', 'not-applicable'] as const) : (['yes', 'no'] as const);
  return (
    <Stack gap="xs">
      <Radio.Group
        label={item.text}
        value={typed.answer}
        onChange={(chosen) =>
          edit((before) =>
            withAnswer(before, item.id, { answer: choices.find((each) => each === chosen) ?? null }),
          )
        }
      >
        <ItemTerms item={item} />
        <Group gap="lg" mt="xs" align="flex-start">
          {choices.map((choice) => (
            <Radio key={choice} value={choice} label={answerWords[choice]} mt={5} />
          ))}
          <TextInput
            size="xs"
            flex={1}
            miw={200}
            aria-label={`Note on: ${item.text}`}
            placeholder="Note"
            maxLength={2000}
            value={typed.note}
            error={problemWith(preview, `answers.${item.id}`)}
            onChange={({ currentTarget: { value } }) =>
              edit((before) => withAnswer(before, item.id, { note: value }))
            }
          />
        </Group>
      </Radio.Group>
      <Evidence
        device={device}
        files={typed.files}
        onChange={(change) =>
          edit((before) => withAnswer(before, item.id, { files: change(answerIn(before, item.id).files) }))
        }
      />
    </Stack>
  );
}
