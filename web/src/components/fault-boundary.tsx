import { Component, type ReactNode } from 'react';
import { ErrorState } from './states';

/** Stands in for a part that threw, or whose script is gone since the server was upgraded. */
export class FaultBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return <ErrorState error={this.state.error} onRetry={() => location.reload()} />;
  }
}
