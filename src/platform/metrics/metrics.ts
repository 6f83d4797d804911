import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { withTimeout } from '../with-timeout.js';

const PREFIX = 'plumbline_';
const SAMPLE_TIMEOUT_MS = 1500;

export type Sample = [labels: Record<string, string>, value: number];

/** This copy's Prometheus metrics. Labels take values from a fixed set, never from a request. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
    return new Counter({ name: PREFIX + name, help, labelNames, registers: [this.registry] });
  }

  histogram<Label extends string>(
    name: string,
    help: string,
    labelNames: Label[],
    buckets: number[],
  ): Histogram<Label> {
    return new Histogram({ name: PREFIX + name, help, labelNames, buckets, registers: [this.registry] });
  }

  /** Sampled at each scrape. If that fails the gauge is absent, since metrics matter most when something is down. */
  gauge(name: string, help: string, labelNames: string[], sample: () => Sample[] | Promise<Sample[]>): void {
    const gauge: Gauge = new Gauge({
      name: PREFIX + name,
      help,
      labelNames,
      registers: [this.registry],
      collect: async (): Promise<void> => {
        const samples = await withTimeout(Promise.resolve(sample()), SAMPLE_TIMEOUT_MS).catch(() => []);
        gauge.reset();
        for (const [labels, value] of samples) gauge.set(labels, value);
      },
    });
  }
}
