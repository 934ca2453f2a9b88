import { Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** A dialog that is open for as long as it is rendered, so that its fields start afresh each time. */
export function Dialog({ title, onClose, wide = false, children }: Props) {
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
  return (
    // The scroll lock writes a style element, which the content security policy forbids.
    <Modal
      opened
      onClose={onClose}
      title={<b>{title}</b>}
      size={wide ? 'xl' : 520}
      lockScroll={false}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      {children}
    </Modal>
  );
}
