// An app in HTML alone, whose first view needs a file and its data. Only that view is timed.
document.querySelector('main').innerHTML = `
  <nav-root history="browser"><nav-route path="/" html="/first.html" fetch="/first.json"></nav-route></nav-root>`;
