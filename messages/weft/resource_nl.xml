<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">U hebt hiervoor geen toestemming.</message>
  <message id="Weft.WResource.NotFound">Dit is niet gevonden.</message>
  <message id="Weft.WResource.Changed">Dit is intussen gewijzigd. Herlaad de pagina en probeer het opnieuw.</message>
  <message id="Weft.WResource.TooLarge">Dit is meer dan de server aanneemt.</message>
  <message id="Weft.WResource.Busy">De server is bezet. Probeer het zo opnieuw.</message>
  <message id="Weft.WResource.Failed">Het verzoek is mislukt (status {1}).</message>
  <message id="Weft.WResource.Offline">De server is niet bereikbaar.</message>
  <message id="Weft.WResource.CrossOrigin">Een andere site mag dit niet versturen.</message>
  <message id="Weft.WResource.Incomplete">Slechts een deel is aangekomen, dus er is niets bewaard.</message>
  <message id="Weft.WResource.Expired">Deze link is verlopen. Herlaad de pagina.</message>
  <message id="Weft.Size.Bytes">{1} B</message>
  <message id="Weft.Size.Kilobytes">{1} kB</message>
  <message id="Weft.Size.Megabytes">{1} MB</message>
  <message id="Weft.Size.Gigabytes">{1} GB</message>
  <message id="Weft.WFileUpload.FileTooLarge">Het bestand is groter dan {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">Te veel bestanden tegelijk: het maximum is {1}.</message>
  <message id="Weft.WFileUpload.WrongType">Dit soort bestand wordt niet aangenomen.</message>
  <message id="Weft.WFileUpload.NoFile">Kies eerst een bestand.</message>
  <message id="Weft.WFileUpload.ChooseFile">Kies een bestand of sleep het hierheen</message>
  <message id="Weft.WFileUpload.ChooseFiles">Kies bestanden of sleep ze hierheen</message>
  <message id="Weft.WFileUpload.SizeHint">Maximaal {1} per bestand</message>
  <message id="Weft.WFileUpload.Upload">Uploaden</message>
  <message id="Weft.WFileUpload.Waiting">In de wachtrij</message>
  <message id="Weft.WFileUpload.Progress">{1} van {2}</message>
  <message id="Weft.WFileUpload.Uploaded">Geüpload</message>
  <message id="Weft.WFileUpload.Cancelled">Geannuleerd</message>
  <message id="Weft.WFileUpload.Cancel">{1} annuleren</message>
  <message id="Weft.WFileUpload.Retry">{1} opnieuw proberen</message>
  <message id="Weft.WFileUpload.Dismiss">{1} uit de lijst halen</message>
  <message id="Weft.WFileUpload.Failed">Het uploaden is mislukt.</message>
</messages>
