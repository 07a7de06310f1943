// Runs in a live example's frame, and talks to example-frames.js in the manual.
// The block keeps these names from clashing with the example's own.
{
  const root = document.documentElement;
  const send = (message) => parent.postMessage(message, '*');
  const sendHeight = () => send({ height: Math.ceil(root.getBoundingClientRect().height) });
  const resizeObserver = new ResizeObserver(sendHeight);

  // The manual shows the frame once it has a height, so that waits for the right colours.
  addEventListener('message', ({ source, data }) => {
    if (source !== parent || !data.colourScheme) return;
    root.style.colorScheme = data.colourScheme;
    root.style.overflowY = 'hidden';
    resizeObserver.observe(root, { box: 'border-box' });
    // A browser may put off the observer while the frame is out of view.
    sendHeight();
  });

  // An example's form has no server, so the manual shows what it would have sent.
  const sendSubmission = (form, submitter) =>
    send({ submitted: String(new URLSearchParams(new FormData(form, submitter))) });

  addEventListener('submit', (event) => {
    if (event.defaultPrevented || event.target.method === 'dialog') return;
    event.preventDefault();
    sendSubmission(event.target, event.submitter);
  });

  // This method dispatches no event.
  HTMLFormElement.prototype.submit = function () {
    sendSubmission(this);
  };
}
