<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WLayout.Resize">تغيير الحجم</message>
</messages>
