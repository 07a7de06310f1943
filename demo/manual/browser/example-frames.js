// The manual's side of a live example; example.js is the other. They use messages, because on file://
// each page has an origin of its own.

function sendColourScheme(frame) {
  frame.contentWindow.postMessage(
    { colourScheme: document.documentElement.style.colorScheme },
    '*',
  );
}

function resize(frame, height) {
  const before = frame.getBoundingClientRect();
  frame.style.height = `${height}px`;
  // Without scroll anchoring, a frame that grows above the viewport would push the text down.
  if (before.bottom < 0 && !CSS.supports('overflow-anchor', 'auto')) {
    scrollBy(0, height - before.height);
  }
}

function showSubmission(frame, query) {
  const status = frame.parentElement.querySelector('.submitted');
  const code = document.createElement('code');
  code.textContent = query;
  if (query) status.replaceChildren('The form would submit ', code);
  else status.replaceChildren('The form would submit no values.');
}

export function startExampleFrames() {
  const frames = [...document.querySelectorAll('.live-example > iframe')];

  addEventListener('message', ({ source, data }) => {
    const frame = frames.find(({ contentWindow }) => contentWindow === source);
    if (!frame) return;
    if (data.height !== undefined) resize(frame, data.height);
    if (data.submitted !== undefined) showSubmission(frame, data.submitted);
  });

  for (const frame of frames) {
    frame.addEventListener('load', () => sendColourScheme(frame));
    // It may have loaded already.
    sendColourScheme(frame);
  }
  document.addEventListener('colourschemechange', () => frames.forEach(sendColourScheme));
}
