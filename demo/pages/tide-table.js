customElements.define(
  'tide-table',
  class extends HTMLElement {
    set route({ data }) {
      this.innerHTML = `
        <h1>Tides</h1>
        <table>
          <caption>Sample times, fetched with this page's code</caption>
          <thead><tr><th>Day</th><th>High</th><th>Low</th></tr></thead>
          <tbody></tbody>
        </table>`;
      for (const { day, high, low } of data) {
        const row = this.querySelector('tbody').insertRow();
        for (const text of [day, high, low]) row.insertCell().textContent = text;
      }
    }
  },
);
