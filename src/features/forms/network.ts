import { sleep } from '../../support/values.js';
import type { Transport } from '../loading/fetcher.js';

/** Records what happened to the requests of one submit, even if the app's fetcher hides the response or the error. */
export class Network {
  response?: Response;
  failure?: unknown;
  /** Missing while nothing has been tried. */
  mayHaveArrived?: boolean;

  /**
   * `fetch` fails the same way whether or not the server got the request. Only being offline, or a block by the Content
   * Security Policy, shows that the request was never sent.
   */
  readonly send: Transport = async (input, init) => {
    const url = new URL((input as Request).url ?? input, document.baseURI).href;
    let wasSent = navigator.onLine !== false;
    // A violation without a line number means that only a redirect was blocked, so the request was sent.
    const onViolation = ({ blockedURI, disposition, lineNumber }: SecurityPolicyViolationEvent): void => {
      if (disposition === 'enforce' && lineNumber && url.startsWith(blockedURI)) wasSent = false;
    };
    this.response = undefined;
    addEventListener('securitypolicyviolation', onViolation);
    try {
      return (this.response = await fetch(input, init));
    } catch (error) {
      this.failure = error;
      // Firefox raises the event a few tasks later.
      await sleep(50);
      throw error;
    } finally {
      removeEventListener('securitypolicyviolation', onViolation);
      this.mayHaveArrived ||= wasSent || !!this.response;
    }
  };
}
