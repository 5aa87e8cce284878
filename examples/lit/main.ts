import { html, render } from 'lit';
import 'nav-elements/lean';
import 'nav-elements/features/loading';
import 'nav-elements/features/lit';
import 'nav-elements/features/page';
import { loadPost, loadPosts, type PostRoute } from './api.js';
import './bread-crumbs.js';
import './load-failure.js';
import { editPage } from './pages/edit.js';
import { listPage } from './pages/list.js';
import { postPage } from './pages/post.js';
import { signInPage } from './pages/sign-in.js';

render(
  html`
    <nav-root history="browser" prefetch>
      <bread-crumbs></bread-crumbs>
      <nav-switch>
        <nav-redirect from="/" to="/posts"></nav-redirect>
        <nav-route path="sign-in" page-title="Sign in" .view=${signInPage}></nav-route>
        <nav-route path="posts/*" page-title="Posts">
          <nav-switch required>
            <nav-route path="" query="page:int=1 q tag[]" .loader=${loadPosts} .view=${listPage}></nav-route>
            <nav-route
              path=":id/*"
              validator="id:int"
              query=""
              .loader=${loadPost}
              .pageTitle=${({ data }: PostRoute) => data.title}
            >
              <nav-switch required>
                <nav-route path="" .view=${postPage}></nav-route>
                <nav-route path="edit" page-title="Edit" remount .view=${editPage}></nav-route>
              </nav-switch>
            </nav-route>
          </nav-switch>
        </nav-route>
        <nav-route page-title="Not found">
          <h1>Not found</h1>
          <nav-link to="/posts">All posts</nav-link>
        </nav-route>
        <load-failure slot="error"></load-failure>
      </nav-switch>
    </nav-root>
  `,
  document.body,
);
