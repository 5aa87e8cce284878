/** Gives an `XMLHttpRequest`, as the library uses for `html` files, that answers from `files` by path. */
export function requestsFor(files) {
  return class extends XMLHttpRequest {
    #address;

    open(method, address, ...rest) {
      const url = new URL(address, document.baseURI);
      this.#address = url.pathname in files ? url.href : undefined;
      const file = this.#address && `data:text/html;charset=utf-8,${encodeURIComponent(files[url.pathname])}`;
      super.open(method, file ?? url, ...rest);
    }

    get responseURL() {
      return this.#address ?? super.responseURL;
    }
  };
}
