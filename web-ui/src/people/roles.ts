import type { Schemas } from '../api/types';

export type Role = Schemas['Role'];

export const bodyRoles: Role[] = ['reviewer', 'admin'];
export const labRoles: Role[] = ['engineer', 'manager', 'customer'];

export const roleLooks: Record<Role, { word: string; meaning: string }> = {
  admin: { word: 'Admin', meaning: 'Does everything in all labs, and creates labs.' },
  reviewer: { word: 'Reviewer', meaning: 'Reads everything in all labs, and changes nothing.' },
  manager: { word: 'Manager', meaning: "An engineer who also manages the lab's people and agents." },
  engineer: { word: 'Engineer', meaning: "Books the lab's rigs, registers devices and runs tests." },
  customer: { word: 'Customer', meaning: 'Sees only their own devices and the results of those.' },
};
