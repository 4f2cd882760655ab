// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A listener says for itself what it expects.
type Listener = (...results: any[]) => void;
type EventName = string | symbol;

/** The part of Node's `EventEmitter` that programs use on a parser. It needs no Node. */
export class Emitter {
  private subscriptions: { event: EventName; listener: Listener; isOnce: boolean }[] = [];

  on(event: EventName, listener: Listener): this {
    this.subscriptions.push({ event, listener, isOnce: false });
    return this;
  }

  once(event: EventName, listener: Listener): this {
    this.subscriptions.push({ event, listener, isOnce: true });
    return this;
  }

  off(event: EventName, listener: Listener): this {
    const last = this.subscriptions.findLast((one) => one.event === event && one.listener === listener);
    this.subscriptions = this.subscriptions.filter((one) => one !== last);
    return this;
  }

  addListener(event: EventName, listener: Listener): this {
    return this.on(event, listener);
  }

  removeListener(event: EventName, listener: Listener): this {
    return this.off(event, listener);
  }

  removeAllListeners(event?: EventName): this {
    this.subscriptions = this.subscriptions.filter((one) => event !== undefined && one.event !== event);
    return this;
  }

  /** Returns whether the event had a listener. */
  emit(event: EventName, ...results: unknown[]): boolean {
    const due = this.subscriptions.filter((one) => one.event === event);
    this.subscriptions = this.subscriptions.filter((one) => one.event !== event || !one.isOnce);
    for (const { listener } of due) listener.apply(this, results);
    return due.length > 0;
  }
}
