<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">Dafür fehlt Ihnen die Berechtigung.</message>
  <message id="Weft.WResource.NotFound">Das wurde nicht gefunden.</message>
  <message id="Weft.WResource.Changed">Das wurde inzwischen geändert. Laden Sie neu und versuchen Sie es erneut.</message>
  <message id="Weft.WResource.TooLarge">Das ist mehr, als der Server annimmt.</message>
  <message id="Weft.WResource.Busy">Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.</message>
  <message id="Weft.WResource.Failed">Die Anfrage ist fehlgeschlagen (Status {1}).</message>
  <message id="Weft.WResource.Offline">Der Server ist nicht erreichbar.</message>
  <message id="Weft.WResource.CrossOrigin">Eine andere Website darf das nicht senden.</message>
  <message id="Weft.WResource.Incomplete">Nur ein Teil kam an, daher wurde nichts gespeichert.</message>
  <message id="Weft.WResource.Expired">Dieser Link ist abgelaufen. Laden Sie die Seite neu.</message>
  <message id="Weft.Size.Bytes">{1} B</message>
  <message id="Weft.Size.Kilobytes">{1} KB</message>
  <message id="Weft.Size.Megabytes">{1} MB</message>
  <message id="Weft.Size.Gigabytes">{1} GB</message>
  <message id="Weft.WFileUpload.FileTooLarge">Die Datei ist größer als {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">Zu viele Dateien auf einmal: höchstens {1}.</message>
  <message id="Weft.WFileUpload.WrongType">Dieser Dateityp wird nicht angenommen.</message>
  <message id="Weft.WFileUpload.NoFile">Wählen Sie zuerst eine Datei.</message>
  <message id="Weft.WFileUpload.ChooseFile">Datei wählen oder hier ablegen</message>
  <message id="Weft.WFileUpload.ChooseFiles">Dateien wählen oder hier ablegen</message>
  <message id="Weft.WFileUpload.SizeHint">Bis zu {1} pro Datei</message>
  <message id="Weft.WFileUpload.Upload">Hochladen</message>
  <message id="Weft.WFileUpload.Waiting">Wartet</message>
  <message id="Weft.WFileUpload.Progress">{1} von {2}</message>
  <message id="Weft.WFileUpload.Uploaded">Hochgeladen</message>
  <message id="Weft.WFileUpload.Cancelled">Abgebrochen</message>
  <message id="Weft.WFileUpload.Cancel">{1} abbrechen</message>
  <message id="Weft.WFileUpload.Retry">{1} erneut versuchen</message>
  <message id="Weft.WFileUpload.Dismiss">{1} ausblenden</message>
  <message id="Weft.WFileUpload.Failed">Das Hochladen ist fehlgeschlagen.</message>
</messages>
