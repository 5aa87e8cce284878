import { css } from 'lit';

export const panelStyles = css`
  :host {
    all: initial;
    position: fixed;
    /* Tools such as axe-core know nothing of the top layer. */
    z-index: 9999;
    inset: auto 12px calc(max(64px, 5rem - 16px) + env(safe-area-inset-bottom)) auto;
    display: grid;
    justify-items: end;
    gap: 8px;
    color-scheme: light dark;
    --line: light-dark(#d9dce1, #3a3f47);
    --accent: light-dark(#0a58c8, #7db8ff);
    --tint: light-dark(#e6effc, #1f3047);
    --surface: light-dark(#fff, #1c1f24);
    --muted: light-dark(#5b626d, #a2a9b4);
    color: light-dark(#1c1f24, #e8eaed);
    font:
      13px/1.45 system-ui,
      sans-serif;
    direction: ltr;
    pointer-events: none;
    /* A sheet under it is not to be dragged from here. */
    touch-action: none;
  }
  * {
    box-sizing: border-box;
    pointer-events: auto;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  button,
  input {
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    cursor: pointer;
  }
  code,
  dd,
  .cards button,
  input {
    font-family: ui-monospace, monospace;
    font-size: 12px;
  }
  .corner,
  section {
    border: 1px solid var(--line);
    background: var(--surface);
    box-shadow: 0 4px 20px #0003;
  }
  .corner {
    display: grid;
    place-items: center;
    width: 40px;
    height: 40px;
    padding: 0;
    border-radius: 50%;
    color: var(--accent);
  }
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    order: -1;
    width: min(30rem, 100vw - 24px);
    height: min(28rem, 100dvh - 128px);
    overflow: clip;
    border-radius: 10px;
  }
  [role='tablist'] {
    display: flex;
    border-bottom: 1px solid var(--line);
  }
  [role='tab'] {
    flex: auto;
    padding: 9px 4px;
    border-bottom: 2px solid transparent;
    color: var(--muted);
  }
  [aria-selected='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
  [role='tabpanel'] {
    padding: 10px;
    overflow: auto;
    overscroll-behavior: contain;
    overflow-wrap: anywhere;
  }
  input {
    width: 100%;
    margin-bottom: 8px;
    padding: 6px 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  ul,
  ol,
  p,
  dl,
  dd {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ul > li {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    align-items: baseline;
    gap: 0 12px;
    padding: 3px 8px;
    border-radius: 5px;
  }
  small,
  dt,
  .muted {
    color: var(--muted);
    font-size: 12px;
  }
  .on,
  [aria-current='true'] {
    background: var(--tint);
    font-weight: 600;
  }
  .on small,
  [aria-current='true'] {
    color: var(--accent);
  }
  .bad {
    color: light-dark(#b3261e, #ff9c94);
  }
  .cards {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin: 4px 0 14px;
  }
  .cards li + li::before {
    content: '›' / '';
    margin-inline-end: 6px;
    color: var(--muted);
  }
  .cards button {
    padding: 4px 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  .step {
    display: grid;
    grid-template-columns: 40% 1fr 4rem;
    align-items: center;
    width: 100%;
    padding-inline-start: 12px;
  }
  .step > :last-child {
    text-align: end;
  }
  i {
    display: block;
    min-width: 2px;
    height: 6px;
    border-radius: 3px;
    background: var(--accent);
    forced-color-adjust: none;
  }
  dl {
    display: grid;
    grid-template-columns: 4rem minmax(0, 1fr);
    margin: 2px 0 12px;
  }
  dd {
    white-space: pre-wrap;
  }
  .mistakes li {
    margin-bottom: 6px;
    border-inline-start: 3px solid light-dark(#c77700, #ffb95c);
    border-radius: 0;
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
