import { destination, Navigator, redirect, resolvePath } from 'nav-elements';
import { createStubNavigator, createTestNavigator } from 'nav-elements/testing';

declare const text: string, id: number, either: '/about' | '/item/1';
const nav = new Navigator();

nav.navigate('/');
nav.navigate('/?tab=2');
nav.navigate('/about/');
nav.navigate('/about#team');
nav.navigate('/item/1/edit?back=/about');
nav.navigate('/files');
nav.navigate('/files/a/b.txt');
nav.navigate('/user');
nav.navigate('/user/x');
nav.navigate('/tree/a/b');
nav.navigate('/list/2');
nav.navigate('/by/@someone');
nav.navigate('/image/a.png');
nav.navigate('/item/constructor/edit');
nav.navigate('/year/2000');
nav.navigate(`/item/${id}?tab=2`);
nav.navigate(`/item/${text}/edit`);
nav.navigate(`/about${text}`);
nav.navigate(`/${text}`);
nav.navigate(`/team/${text}`);
nav.navigate(`${text}/edit`);
nav.navigate(text);
nav.navigate(either);
nav.navigate('edit');
nav.navigate('../über');
nav.navigate('?page=2');
nav.navigate(['/about', 'edit', `/item/${id}`]);
nav.navigate([text]);
nav.navigate(destination('/item/:id').to({ id }));
nav.navigate(resolvePath('/item', text));
nav.popTo('an-id');
nav.setStack(['/', { to: '/about', id: 'about' }, text]);
nav.setStack(nav.stack);
nav.setStack(['/', { to: '/about', state: { items: 2 } }, { to: `/item/${id}`, presentation: 'sheet' }]);
nav.navigate(id ? destination('/item/:id').to({ id }) : '/about');
nav.navigate(id ? [`/item/${id}`, '/'] : '/about');
export const wrapper: Navigator['navigate'] = (to, options) => nav.navigate(to, options);
nav.invalidate('/item');
export const picked: Promise<string | undefined> = nav.present<string>(text);
export const stub = createStubNavigator({ navigate: async () => ({ status: 'done' }) });

// @ts-expect-error -- misspelt
nav.navigate('/itme/1');
// @ts-expect-error -- misspelt, with a value
nav.navigate(`/itme/${id}`);
// @ts-expect-error -- misspelt after a value
nav.navigate(`/item/${id}/edti`);
// @ts-expect-error -- a parameter is missing
nav.navigate('/item');
// @ts-expect-error -- a parameter is missing before the query
nav.navigate('/item/?id=1');
// @ts-expect-error -- one or more
nav.navigate('/tree');
// @ts-expect-error -- a segment too many
nav.navigate('/item/1/2');
// @ts-expect-error -- only begins like a path
nav.navigate('/filesystem');
// @ts-expect-error -- one of several
nav.navigate(['/about', '/abuot']);
// @ts-expect-error -- one side of a choice
nav.navigate(id ? '/about' : '/abuot');
// @ts-expect-error -- in an option
nav.navigate('/about', { on: '/abuot' });
// @ts-expect-error -- misspelt
nav.present('/abuot');
// @ts-expect-error -- misspelt, with the result's type on the variable
export const colour: Promise<string | undefined> = nav.present('/abuot');
// @ts-expect-error -- misspelt
nav.popTo('/abuot');
// @ts-expect-error -- misspelt
nav.popToOrPush('/abuot');
// @ts-expect-error -- misspelt
nav.remove('/abuot');
// @ts-expect-error -- misspelt
nav.setStack(['/', '/abuot']);
// @ts-expect-error -- misspelt
nav.setStack(['/', { to: '/abuot' }]);
// @ts-expect-error -- misspelt, beside an address that was built
nav.navigate(id ? resolvePath('/', text) : '/abuot');
// @ts-expect-error -- misspelt
wrapper('/abuot');
// @ts-expect-error -- nothing is below it
nav.invalidate('/itme');
// @ts-expect-error -- misspelt
redirect('/abuot');
// @ts-expect-error -- misspelt
createTestNavigator().navigate('/abuot');
