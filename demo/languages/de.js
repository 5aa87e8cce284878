NavElements.defineLabels('de', {
  back: 'Zurück',
  close: 'Schließen',
  ok: 'OK',
  resize: 'Größe ändern, jetzt [[height]]',
  loading: 'Wird geladen …',
  errorTitle: 'Fehler',
  notLoaded: 'Diese Seite konnte nicht geladen werden.',
  notSent: 'Das konnte nicht gesendet werden.',
  notAccepted: 'Das wurde nicht angenommen ([[status]]).',
  noAnswer: 'Es kam keine Antwort ([[status]]), aber vielleicht ist es angekommen.',
});
