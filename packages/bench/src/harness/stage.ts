import { type Browser, type CDPSession, chromium } from 'playwright-core';
import { launchOptions } from '../../../../scripts/chromium.js';
import { type Bundle, bundle, sourcePath } from './bundle.js';

/** A fresh page with one contender loaded in it. */
export interface Tab {
  readonly cdp: CDPSession;
  /** Runs an expression in the page and waits for its promise. */
  call(expression: string): Promise<unknown>;
  /** Resolves when the page next calls `signal`. Listening costs the page less than being asked. */
  signalled(): Promise<void>;
  /** The main thread's CPU time during `work`, in ms. */
  time(work: () => Promise<unknown>): Promise<number>;
  /** The CPU time spent in script since the page opened, in ms. */
  scriptTime(): Promise<number>;
  /** The JavaScript heap and its buffers after a collection, in MB. */
  heap(): Promise<number>;
}

export type Figures = Record<string, number>;

/**
 * What to do on a page. At each `yield` the next contender takes its turn, so that like figures are taken within
 * seconds of each other and a machine that changes speed affects all alike.
 */
export type Script = (tab: Tab, run: number) => AsyncGenerator<Figures, void>;

export interface Stage {
  readonly version: string;
  /** Runs `script` for each contender on fresh pages, and returns the median of each figure for each. */
  compare(folder: string, contenders: readonly string[], script: Script): Promise<Record<string, Figures>>;
  close(): Promise<void>;
}

const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="a.css"><body style="margin:0;font:13px system-ui"><script type="module" src="a.js"></script>';

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

async function tabOver(cdp: CDPSession): Promise<Tab> {
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await cdp.send('Runtime.enable');
  await cdp.send('Runtime.addBinding', { name: 'signal' });
  const read = async (metric: string): Promise<number> => {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === metric)!.value * 1000;
  };
  return {
    cdp,
    async call(expression) {
      const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(`${expression}: ${exceptionDetails.exception?.description}`);
      return result.value;
    },
    signalled: () =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error('The page gave no signal within a minute.')), 60_000);
        cdp.once('Runtime.bindingCalled', () => resolve(clearTimeout(timer)));
      }),
    async time(work) {
      const before = await read('ThreadTime');
      await work();
      return (await read('ThreadTime')) - before;
    },
    scriptTime: () => read('ScriptDuration'),
    async heap() {
      await cdp.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}

async function openTab(browser: Browser, { script, css }: Bundle): Promise<Tab> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const files: Record<string, [string, string]> = {
    '/': ['text/html', PAGE],
    '/a.js': ['text/javascript', script],
    '/a.css': ['text/css', css],
  };
  await page.route('**/*', (route) => {
    const file = files[new URL(route.request().url()).pathname];
    return file ? route.fulfill({ contentType: file[0], body: file[1] }) : route.abort();
  });
  await page.goto('http://localhost/');
  return tabOver(await page.context().newCDPSession(page));
}

function mediansOf(samples: readonly Figures[]): Figures {
  const figures = new Set(samples.flatMap((sample) => Object.keys(sample)));
  return Object.fromEntries(
    [...figures].map((figure) => [figure, median(samples.flatMap((sample) => sample[figure] ?? []))]),
  );
}

export async function openStage(runs: number, only: readonly string[] | undefined): Promise<Stage> {
  // Without smooth scrolling, one turn of the wheel is one scroll event.
  const browser = await chromium.launch({ ...launchOptions(), args: ['--disable-smooth-scrolling'] });

  async function compare(
    folder: string,
    contenders: readonly string[],
    script: Script,
  ): Promise<Record<string, Figures>> {
    const entrants: { name: string; built: Bundle; samples: Figures[] }[] = [];
    for (const name of contenders.filter((contender) => !only || only.includes(contender))) {
      entrants.push({ name, built: await bundle(sourcePath(`${folder}/${name}.tsx`)), samples: [] });
    }
    for (let run = 0; run < runs; run++) {
      console.error(`${folder}: run ${run + 1} of ${runs}`);
      const queue = [];
      for (const turn of entrants.keys()) {
        const { built, samples } = entrants[(run + turn) % entrants.length]!;
        queue.push({ samples, steps: script(await openTab(browser, built), run) });
      }
      for (let next = queue.shift(); next; next = queue.shift()) {
        const step = await next.steps.next();
        if (step.done) continue;
        next.samples.push(step.value);
        queue.push(next);
      }
      for (const context of browser.contexts()) await context.close();
    }
    return Object.fromEntries(entrants.map(({ name, samples }) => [name, mediansOf(samples)]));
  }

  return { version: browser.version(), compare, close: () => browser.close() };
}
