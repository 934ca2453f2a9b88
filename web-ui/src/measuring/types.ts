import type { Schemas } from '../api/types';

export type Item = Schemas['ItemView'];
export type Measured = Schemas['Measured'];
export type Quantity = Schemas['QuantityView'];
export type Reading = Schemas['ReadingView'];
