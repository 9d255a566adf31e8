<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">Nie masz do tego uprawnień.</message>
  <message id="Weft.WResource.NotFound">Nie znaleziono.</message>
  <message id="Weft.WResource.Changed">W międzyczasie nastąpiła zmiana. Odśwież i spróbuj ponownie.</message>
  <message id="Weft.WResource.TooLarge">To więcej, niż przyjmuje serwer.</message>
  <message id="Weft.WResource.Busy">Serwer jest zajęty. Spróbuj za chwilę.</message>
  <message id="Weft.WResource.Failed">Żądanie nie powiodło się (status {1}).</message>
  <message id="Weft.WResource.Offline">Nie można połączyć się z serwerem.</message>
  <message id="Weft.WResource.CrossOrigin">Inna witryna nie może tego wysłać.</message>
  <message id="Weft.WResource.Incomplete">Dotarła tylko część, więc niczego nie zachowano.</message>
  <message id="Weft.WResource.Expired">Ten link wygasł. Odśwież stronę.</message>
  <message id="Weft.Size.Bytes">{1} B</message>
  <message id="Weft.Size.Kilobytes">{1} KB</message>
  <message id="Weft.Size.Megabytes">{1} MB</message>
  <message id="Weft.Size.Gigabytes">{1} GB</message>
  <message id="Weft.WFileUpload.FileTooLarge">Plik jest większy niż {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">Za dużo plików naraz: limit to {1}.</message>
  <message id="Weft.WFileUpload.WrongType">Ten typ pliku nie jest przyjmowany.</message>
  <message id="Weft.WFileUpload.NoFile">Najpierw wybierz plik.</message>
  <message id="Weft.WFileUpload.ChooseFile">Wybierz plik lub upuść go tutaj</message>
  <message id="Weft.WFileUpload.ChooseFiles">Wybierz pliki lub upuść je tutaj</message>
  <message id="Weft.WFileUpload.SizeHint">Do {1} na plik</message>
  <message id="Weft.WFileUpload.Upload">Prześlij</message>
  <message id="Weft.WFileUpload.Waiting">Oczekuje</message>
  <message id="Weft.WFileUpload.Progress">{1} z {2}</message>
  <message id="Weft.WFileUpload.Uploaded">Przesłano</message>
  <message id="Weft.WFileUpload.Cancelled">Anulowano</message>
  <message id="Weft.WFileUpload.Cancel">Anuluj {1}</message>
  <message id="Weft.WFileUpload.Retry">Ponów {1}</message>
  <message id="Weft.WFileUpload.Dismiss">Ukryj {1}</message>
  <message id="Weft.WFileUpload.Failed">Przesyłanie nie powiodło się.</message>
</messages>
