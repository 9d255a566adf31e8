<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">此值不适用于该单元格。</message>
  <message id="Weft.WModel.ReadOnly">该单元格无法修改。</message>
  <message id="Weft.WModel.Forbidden">您无权进行此更改。</message>
  <message id="Weft.WModel.Missing">该行已不存在。</message>
  <message id="Weft.WModel.SaveFailed">无法保存更改，请重试。</message>
  <message id="Weft.WModel.LoadFailed">无法加载行。</message>
  <message id="Weft.WModel.Offline">无法连接到服务器。</message>
  <message id="Weft.WModel.Conflict">该单元格已被改为“{1}”，因此“{2}”未保存。</message>
  <message id="Weft.WModel.NotAChoice">请从列表中选择一个值。</message>
  <message id="Weft.WModel.TooLong">文本过长，上限为 {1}。</message>
</messages>
