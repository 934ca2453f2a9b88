import { ActionIcon, Button, Group } from '@mantine/core';
import { ChevronLeftIcon, ChevronRightIcon, ZoomInIcon, ZoomOutIcon } from '@primer/octicons-react';
import { moved, scaled, type Stretch } from './stretch';

interface Props {
  shown: Stretch;
  whole: Stretch;
  onZoom: (stretch: Stretch) => void;
}

export function ZoomButtons({ shown, whole, onZoom }: Props) {
  const moves = [
    { name: 'Earlier', Icon: ChevronLeftIcon, to: moved(shown, -0.5) },
    { name: 'Later', Icon: ChevronRightIcon, to: moved(shown, 0.5) },
    { name: 'Zoom in', Icon: ZoomInIcon, to: scaled(shown, 1 / 3) },
    { name: 'Zoom out', Icon: ZoomOutIcon, to: scaled(shown, 3) },
  ];
  return (
    <Group gap="xs" wrap="nowrap">
      <ActionIcon.Group>
        {moves.map(({ name, Icon, to }) => (
          <ActionIcon
            key={name}
            size={30}
            variant="default"
            aria-label={name}
            title={name}
            onClick={() => onZoom(to)}
          >
            <Icon />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
      <Button size="xs" variant="default" onClick={() => onZoom(whole)}>
        Whole capture
      </Button>
    </Group>
  );
}
