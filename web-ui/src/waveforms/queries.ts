import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';
import type { Stretch } from './stretch';

export type Plot = Schemas['WaveformPlot'];
export type Spot = Schemas['SpotView'];

/** An uploaded capture. Until its sheet is submitted, only those who operate may see it. */
export interface PlotSource {
  sheet?: string;
  file: string;
  channels: string[];
}

export function usePlot({ sheet, file, channels }: PlotSource, stretch?: Stretch) {
  const query = { channel: channels, ...stretch };
  return useQuery({
    queryKey: ['waveform', sheet, file, query],
    queryFn: () =>
      sheet === undefined
        ? bodyOf(api.GET('/api/v1/sheet-files/{id}/waveform', { params: { path: { id: file }, query } }))
        : bodyOf(
            api.GET('/api/v1/sheets/{id}/files/{file}/waveform', {
              params: { path: { id: sheet, file }, query },
            }),
          ),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
}
