import type { Schemas } from '../api/types';

export const allowances: Record<Schemas['Allowance'], { word: string; meaning: string }> = {
  endpoints: {
    word: 'IP addresses and ports',
    meaning: 'An endpoint is compared by its role, such as “the sender’s port”. Zero stays zero.',
  },
  channels: {
    word: 'channel numbers',
    meaning: 'Connections are told apart by the order in which they were granted.',
  },
  installation: {
    word: 'the lab’s addresses',
    meaning:
      'The individual, IP and MAC addresses and the serial number that the device and the interface start with.',
  },
  'made-up': {
    word: 'made-up content',
    meaning:
      'Undefined codes that the seed chose, and the filling of frames that the tester breaks on purpose.',
  },
  counters: { word: 'counters', meaning: 'The device’s counts of frames, and a bus monitor’s time stamps.' },
  'other-traffic': {
    word: 'other devices’ traffic',
    meaning: 'Datagrams of other hosts, echoes, and frames between addresses that have no part in the case.',
  },
  'signs-of-life': { word: 'tries to get a sign of life', meaning: 'Only that the device answered counts.' },
  order: { word: 'order across ports', meaning: 'Order counts within one port and direction.' },
  radio: {
    word: 'radio conditions',
    meaning: 'Signal levels, air times and frame numbers are not compared.',
  },
};
