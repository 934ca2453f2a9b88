import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { ApiError } from '../api/ApiError';
import { api, bodyOf } from '../api/client';
import type { Paths, Schemas } from '../api/types';

export type Device = Schemas['DeviceView'];
export type Declared = Schemas['DeclarationView'];
type DeviceFilter = NonNullable<Paths['/api/v1/devices']['get']['parameters']['query']>;

const MOST_RIGS = 500;
const MAX_DECLARATION_KIB = 64;

export function useDevices(query: DeviceFilter) {
  return useQuery({
    queryKey: ['devices', query],
    queryFn: () => bodyOf(api.GET('/api/v1/devices', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

/** The devices that a rig holds. */
export function usePlacedDevices() {
  return useDevices({ placed: true, limit: MOST_RIGS });
}

export function useDevice(id: string) {
  return useQuery({
    queryKey: ['devices', id],
    queryFn: () => bodyOf(api.GET('/api/v1/devices/{id}', { params: { path: { id } } })),
  });
}

export function useDeclarations(id: string) {
  return useQuery({
    queryKey: ['devices', id, 'declarations'],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/devices/{id}/declarations', { params: { path: { id } } }))).items,
  });
}

export function useCustomers(lab: string) {
  return useQuery({
    queryKey: ['customers', lab],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/devices/customers', { params: { query: { lab } } }))).items,
    enabled: lab !== '',
  });
}

function useDeviceChange<T>(send: (input: T) => Promise<Device>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: send,
    onSuccess: (device) => {
      client.setQueryData(['devices', device.id], device);
      return client.invalidateQueries({ queryKey: ['devices'] });
    },
  });
}

export function useRegisterDevice() {
  return useDeviceChange((body: Schemas['DeviceRequest']) => bodyOf(api.POST('/api/v1/devices', { body })));
}

export function useReviseDevice(id: string) {
  return useDeviceChange((body: Schemas['RevisionRequest']) =>
    bodyOf(api.POST('/api/v1/devices/{id}/declarations', { params: { path: { id } }, body })),
  );
}

export function usePlaceDevice(id: string) {
  return useDeviceChange((rig: string) =>
    bodyOf(api.PUT('/api/v1/devices/{id}/rig', { params: { path: { id } }, body: { rig: rig || null } })),
  );
}

export function useAssignDevice(id: string) {
  return useDeviceChange((customer: string) =>
    bodyOf(
      api.PUT('/api/v1/devices/{id}/customer', {
        params: { path: { id } },
        body: { customer: customer || null },
      }),
    ),
  );
}

export function useReadDeclarationFile() {
  return useMutation({
    mutationFn: (file: File) => {
      // The server would close the connection in the middle of a large upload, which a page cannot explain.
      if (file.size > MAX_DECLARATION_KIB * 1024)
        throw new ApiError(413, `${file.name} is larger than ${MAX_DECLARATION_KIB} KiB.`);
      return bodyOf(
        api.POST('/api/v1/declaration-files', {
          headers: { 'Content-Type': 'application/octet-stream' },
          body: '',
          bodySerializer: () => file,
        }),
      );
    },
  });
}
