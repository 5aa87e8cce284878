NavElements.defineLabels('ar', {
  back: 'رجوع',
  close: 'إغلاق',
  ok: 'حسنًا',
  resize: 'تغيير الحجم، حاليًا [[height]]',
  loading: 'جارٍ التحميل…',
  errorTitle: 'خطأ',
  notLoaded: 'تعذّر تحميل هذه الصفحة.',
  notSent: 'تعذّر الإرسال.',
  notAccepted: 'لم يُقبل الطلب ([[status]]).',
  noAnswer: 'لم يصل رد ([[status]])، لكن الطلب ربما وصل.',
});
