import { css } from '../../support/styles.js';
import { ACCENT, BACKDROP, HAIRLINE, RADIUS, RAISED } from '../theme.js';

export const alertStyles = css`
  dialog {
    width: min(100% - 3rem, 19rem);
    padding: 0;
    border-radius: ${RADIUS};
    text-align: center;
    overflow-wrap: anywhere;
    ${RAISED}
  }
  ::backdrop {
    background: ${BACKDROP};
  }
  h2,
  p {
    margin: 20px 16px;
    font-size: 1.0625rem;
  }
  p {
    margin-top: -14px;
    font-size: 0.875rem;
  }
  div {
    display: flex;
    flex-wrap: wrap;
  }
  button {
    all: unset;
    outline: revert;
    outline-offset: -7px;
    flex: 1 0 40%;
    box-sizing: border-box;
    min-width: fit-content;
    min-height: 46px;
    padding: 8px 12px;
    border-top: ${HAIRLINE};
    color: ${ACCENT};
    cursor: pointer;
  }
  div:has(:nth-child(3)) button {
    flex-basis: 100%;
  }
  [part~='cancel'] {
    font-weight: 600;
  }
  [part~='destructive'] {
    color: var(--nav-danger, light-dark(#c9251c, #ff7b72));
  }
`;
