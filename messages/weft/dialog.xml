<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WDialog.Close">Close</message>
  <message id="Weft.WDialog.Move">Move with the arrow keys</message>
  <message id="Weft.WDialog.Resize">Resize with the arrow keys</message>
  <message id="Wt.WMessageBox.Ok">OK</message>
  <message id="Wt.WMessageBox.Cancel">Cancel</message>
  <message id="Wt.WMessageBox.Yes">Yes</message>
  <message id="Wt.WMessageBox.No">No</message>
  <message id="Wt.WMessageBox.YesToAll">Yes to all</message>
  <message id="Wt.WMessageBox.NoToAll">No to all</message>
  <message id="Wt.WMessageBox.Abort">Abort</message>
  <message id="Wt.WMessageBox.Retry">Try again</message>
  <message id="Wt.WMessageBox.Ignore">Ignore</message>
</messages>
