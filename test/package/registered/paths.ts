import 'nav-elements';

declare module 'nav-elements' {
  interface Register {
    paths:
      | '/'
      | '/item/:id'
      | '/item/:id/edit'
      | '/files/*'
      | '/about'
      | '/by/@:handle'
      | '/image/:name.:type'
      | '/user/:name?'
      | '/tree/:steps+'
      | '/list{/:page}?'
      | '/year/:year(\\d+)'
      | '/team/:team/members';
  }
}
