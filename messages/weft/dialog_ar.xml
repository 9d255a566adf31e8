<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">إغلاق</message>
  <message id="Weft.WDialog.Move">التحريك بمفاتيح الأسهم</message>
  <message id="Weft.WDialog.Resize">تغيير الحجم بمفاتيح الأسهم</message>
  <message id="Wt.WMessageBox.Ok">موافق</message>
  <message id="Wt.WMessageBox.Cancel">إلغاء</message>
  <message id="Wt.WMessageBox.Yes">نعم</message>
  <message id="Wt.WMessageBox.No">لا</message>
  <message id="Wt.WMessageBox.YesToAll">نعم للكل</message>
  <message id="Wt.WMessageBox.NoToAll">لا للكل</message>
  <message id="Wt.WMessageBox.Abort">إيقاف</message>
  <message id="Wt.WMessageBox.Retry">إعادة المحاولة</message>
  <message id="Wt.WMessageBox.Ignore">تجاهل</message>
</messages>
