// Gives both builds the same time, however busy the machine is. The clock stands still while a person
// acts, and `letTimePass` then runs the timers in their order.
{
  const real = {
    Date,
    setTimeout: setTimeout.bind(window),
    clearTimeout: clearTimeout.bind(window),
  };
  const opened = new Date(2027, 2, 29, 18, 30).getTime();
  // WebKit's driver uses the page's timers to end a script after 30 s, so stay under that.
  const pause = 20_000;
  let elapsed = 0;

  Date.now = () => opened + elapsed;
  window.Date = new Proxy(real.Date, {
    construct: (_, given) => new real.Date(...(given.length ? given : [Date.now()])),
  });
  performance.now = () => elapsed;
  Object.defineProperty(Event.prototype, 'timeStamp', { get: () => elapsed });

  /** The timers that wait for the clock, and the tasks and requests that will end by themselves. */
  const timers = new Map();
  const underWay = new Set();
  let hasChanged = false;

  window.setTimeout = (work, delay, ...given) => {
    const id = real.setTimeout(() => {
      if (!underWay.delete(id)) return;
      hasChanged = true;
      work(...given);
    });
    if (delay > 0) timers.set(id, { due: elapsed + delay, run: () => work(...given) });
    else underWay.add(id);
    return id;
  };
  window.clearTimeout = (id) => {
    timers.delete(id);
    underWay.delete(id);
    real.clearTimeout(id);
  };
  // React prefers this to a message channel, whose tasks could not be counted.
  window.setImmediate = (work) => setTimeout(work);

  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    underWay.add(this);
    this.addEventListener('loadend', () => underWay.delete(this));
    send.call(this, body);
  };

  // Real media keeps its own time. Here nothing loads, and a seek is reported a moment later.
  const playedTo = new WeakMap();
  Object.defineProperties(HTMLMediaElement.prototype, {
    src: { set() {} },
    currentTime: {
      get() {
        return playedTo.get(this) ?? 0;
      },
      set(time) {
        playedTo.set(this, Number(time));
        setTimeout(() => this.dispatchEvent(new Event('timeupdate')), 50);
      },
    },
  });

  const noteChange = () => (hasChanged = true);
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(noteChange).observe(document, everything);

  const isRunning = ({ timeline, playState }) =>
    timeline === document.timeline && playState === 'running';

  /** Waits for the tasks that a key or a pointer event has set off. */
  window.tasksDone = async () => {
    while (underWay.size > 0) await new Promise((done) => real.setTimeout(done));
  };

  async function settle() {
    for (let still = 0, frames = 0; still < 3; frames++) {
      if (frames > 1200) throw new Error('The page never settles');
      hasChanged = false;
      await nextFrame();
      still =
        hasChanged || underWay.size > 0 || document.getAnimations().some(isRunning) ? 0 : still + 1;
    }
  }

  window.letTimePass = async () => {
    const end = elapsed + pause;
    for (;;) {
      await settle();
      const due = Math.min(...[...timers.values()].map((timer) => timer.due));
      if (due > end) break;
      elapsed = due;
      for (const [id, timer] of [...timers].filter(([, one]) => one.due === due)) {
        if (timers.delete(id)) setTimeout(timer.run);
        await window.tasksDone();
      }
    }
    elapsed = end;
  };
}
