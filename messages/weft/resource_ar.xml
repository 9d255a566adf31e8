<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">ليس لديك إذن بذلك.</message>
  <message id="Weft.WResource.NotFound">تعذّر العثور على المطلوب.</message>
  <message id="Weft.WResource.Changed">حدث تغيير في هذه الأثناء. أعد التحميل وحاول مجددًا.</message>
  <message id="Weft.WResource.TooLarge">الحجم أكبر مما يقبله الخادم.</message>
  <message id="Weft.WResource.Busy">الخادم مشغول. حاول بعد قليل.</message>
  <message id="Weft.WResource.Failed">فشل الطلب (الحالة {1}).</message>
  <message id="Weft.WResource.Offline">تعذّر الوصول إلى الخادم.</message>
  <message id="Weft.WResource.CrossOrigin">لا يُسمح لموقع آخر بإرسال هذا.</message>
  <message id="Weft.WResource.Incomplete">وصل جزء فقط، لذلك لم يُحفظ شيء.</message>
  <message id="Weft.WResource.Expired">انتهت صلاحية هذا الرابط. أعد تحميل الصفحة.</message>
  <message id="Weft.Size.Bytes">{1} بايت</message>
  <message id="Weft.Size.Kilobytes">{1} كيلوبايت</message>
  <message id="Weft.Size.Megabytes">{1} ميغابايت</message>
  <message id="Weft.Size.Gigabytes">{1} غيغابايت</message>
  <message id="Weft.WFileUpload.FileTooLarge">حجم الملف أكبر من {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">ملفات كثيرة دفعة واحدة: الحد هو {1}.</message>
  <message id="Weft.WFileUpload.WrongType">هذا النوع من الملفات غير مقبول.</message>
  <message id="Weft.WFileUpload.NoFile">اختر ملفًا أولًا.</message>
  <message id="Weft.WFileUpload.ChooseFile">اختر ملفًا أو أفلته هنا</message>
  <message id="Weft.WFileUpload.ChooseFiles">اختر ملفات أو أفلتها هنا</message>
  <message id="Weft.WFileUpload.SizeHint">حتى {1} لكل ملف</message>
  <message id="Weft.WFileUpload.Upload">رفع</message>
  <message id="Weft.WFileUpload.Waiting">في الانتظار</message>
  <message id="Weft.WFileUpload.Progress">{1} من {2}</message>
  <message id="Weft.WFileUpload.Uploaded">تم الرفع</message>
  <message id="Weft.WFileUpload.Cancelled">أُلغي</message>
  <message id="Weft.WFileUpload.Cancel">إلغاء {1}</message>
  <message id="Weft.WFileUpload.Retry">إعادة محاولة {1}</message>
  <message id="Weft.WFileUpload.Dismiss">إخفاء {1}</message>
  <message id="Weft.WFileUpload.Failed">فشل الرفع.</message>
</messages>
