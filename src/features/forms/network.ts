import type { Transport } from '../../routing/fetcher.js';
import { sleep } from '../../support/values.js';

/** Notes what became of the requests of one submit, whatever a fetcher then makes of that. */
export class Network {
  response?: Response;
  failure?: unknown;
  /** Missing while nothing has been tried. */
  mayHaveArrived?: boolean;

  /** `fetch` fails alike before and after the server has a request. Only being offline or a policy shows that it never left. */
  readonly send: Transport = async (input, init) => {
    const url = new URL((input as Request).url ?? input, document.baseURI).href;
    let hasLeft = navigator.onLine !== false;
    // Where the policy has only blocked a redirect, no line of script is to blame.
    const onViolation = ({ blockedURI, disposition, lineNumber }: SecurityPolicyViolationEvent): void => {
      if (disposition === 'enforce' && lineNumber && url.startsWith(blockedURI)) hasLeft = false;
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
      this.mayHaveArrived ||= hasLeft || !!this.response;
    }
  };
}
