import { Component, type ReactNode } from 'react';
import type { Message } from '../../text/message.ts';
import { messageOf, useStore } from '../state/store.ts';
import { Problem } from './Problem.tsx';

/** Shows why a part cannot be drawn in place of that part, and tries again when the work changes. */
export class Guard extends Component<{ children: ReactNode }, { message?: Message | undefined }> {
  override state: { message?: Message | undefined } = {};
  #unsubscribe: (() => void) | undefined;

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override componentDidMount() {
    this.#unsubscribe = useStore.subscribe(({ work }, before) => {
      if (work !== before.work && this.state.message) this.setState({ message: undefined });
    });
  }

  override componentWillUnmount() {
    this.#unsubscribe?.();
  }

  override render() {
    return this.state.message ? <Problem message={this.state.message} /> : this.props.children;
  }
}
