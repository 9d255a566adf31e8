<?xml version="1.0" encoding="UTF-8"?>
<messages nplurals="2" plural="n<2 ? 0 : 1">
  <message id="page-a.title">Page A</message>
  <message id="page-a.island.link"><a href="/en/messages/b" title="T">{1}</a><br/>5&nbsp;&euro;</message>
  <message id="page-a.island.files">Files: {1}</message>
  <message id="page-a.plain">Use '{1}'</message>
  <message id="page-a.table"><table> <tr> <td>cell</td> </tr> </table></message>
  <message id="page-b.only">Only on page B</message>
</messages>
