import { Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';

/** Shows a fault of the dashboard's own in place of the page, which would otherwise go blank. */
export class CrashBoundary extends Component<{ children: ReactNode }, { crash?: string }> {
  override state: { crash?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { crash: String(error) };
  }

  override render() {
    if (this.state.crash === undefined) return this.props.children;
    const reload = (
      <Button size="xs" variant="default" onClick={() => location.reload()}>
        Reload
      </Button>
    );
    return (
      <Page title="The dashboard could not draw this page">
        <Notice tone="bad" action={reload}>
          Runs and their results are not affected. {this.state.crash}
        </Notice>
      </Page>
    );
  }
}
