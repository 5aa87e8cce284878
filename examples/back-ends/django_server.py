"""Serves the app with Django, and forgets its notes when it stops. PORT chooses the port."""
import io, itertools, json, os, secrets
from pathlib import Path

import django
from django.conf import settings

HERE = Path(__file__).resolve().parent
settings.configure(
    SECRET_KEY=secrets.token_hex(), ALLOWED_HOSTS=["127.0.0.1"], ROOT_URLCONF=__name__,
    LOGIN_URL="/sign-in", LOGIN_REDIRECT_URL="/notes",
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "django.contrib.sessions"],
    MIDDLEWARE=[
        "django.middleware.security.SecurityMiddleware",
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "file:notes?mode=memory&cache=shared"}},
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [HERE]}],
)
django.setup()

from django import forms
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.http import FileResponse, Http404, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path, re_path
from django.views.decorators.csrf import ensure_csrf_cookie

notes, ids = {}, itertools.count(1)


class NoteForm(forms.Form):
    text = forms.CharField()


def store(text, id=None):
    id = id or next(ids)
    notes[id] = {"id": id, "text": text}
    return notes[id]


@login_required
def api(request, id=None):
    if id and id not in notes:
        raise Http404
    if request.method == "GET":
        return JsonResponse(notes[id] if id else list(notes.values()), safe=False)
    if request.method == "DELETE":
        del notes[id]
        return HttpResponse(status=204)
    form = NoteForm(json.loads(request.body))
    if not form.is_valid():
        return JsonResponse({"errors": form.errors}, status=422)
    return JsonResponse(store(form.cleaned_data["text"], id), status=200 if id else 201)


@login_required
def upload(request):
    form = NoteForm(request.POST)
    if not form.is_valid():
        return render(request, "index.html", {"form": form})  # As Django does: the page again, with status 200.
    store(f"{form.cleaned_data['text']}: {request.FILES.get('file', io.BytesIO()).read().decode()}")
    return redirect("/notes")


@login_required
def export(request):
    text = "\n".join(note["text"] for note in notes.values())
    return FileResponse(io.BytesIO(text.encode()), as_attachment=True, filename=request.POST["name"])


urlpatterns = [
    path("api/notes", api),
    path("api/notes/<int:id>", api),
    path("api/upload", upload),
    path("api/export", export),
    path("sign-in", ensure_csrf_cookie(LoginView.as_view(template_name="index.html"))),
    path("nav-elements.js", lambda request: FileResponse(open(HERE / "../../dist/nav-elements.full.min.js", "rb"))),
    path("fetcher.js", lambda request: FileResponse(open(HERE / "fetcher.js", "rb"))),
    re_path("", ensure_csrf_cookie(lambda request: render(request, "index.html"))),
]

call_command("migrate", verbosity=0)
User.objects.create_user("guest", password="open sesame")
server = ThreadedWSGIServer(("127.0.0.1", int(os.environ.get("PORT", 8000))), WSGIRequestHandler)
server.set_app(get_wsgi_application())
print(f"The app is at http://127.0.0.1:{server.server_port}/", flush=True)
server.serve_forever()
