import type { Route } from '../../routing/route.js';
import type { RequestPage } from './read-html-file.js';

declare module '../../routing/features.js' {
  interface Feature {
    /** Gives the content of a route's `html` file, with or without `read`. */
    readFile?(
      name: string,
      read: (request: RequestPage) => Promise<HTMLTemplateElement>,
    ): Promise<HTMLTemplateElement> | HTMLTemplateElement | undefined;
    /**
     * A template has been copied, to stand in `place`: a route's container, or before the marker of a list. May give,
     * for the copy's nodes, the nodes of a prerendered page to fill instead.
     */
    adoptCopy?(
      copy: DocumentFragment,
      place: Node,
      branch: number,
    ): [fresh: Node, served: Node][] | undefined;
    /** A template names this filter. */
    useFilter?(name: string): void;
    /** A route's own template, or that of its `html` file once that is here. */
    templateOf?(route: Route): HTMLTemplateElement | undefined;
  }
}
