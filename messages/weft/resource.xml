<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WResource.Forbidden">You do not have permission for this.</message>
  <message id="Weft.WResource.NotFound">This could not be found.</message>
  <message id="Weft.WResource.Changed">This has changed in the meantime. Reload and try again.</message>
  <message id="Weft.WResource.TooLarge">This is more than the server accepts.</message>
  <message id="Weft.WResource.Busy">The server is busy. Try again in a moment.</message>
  <message id="Weft.WResource.Failed">The request failed (status {1}).</message>
  <message id="Weft.WResource.Offline">The server could not be reached.</message>
  <message id="Weft.WResource.CrossOrigin">Another site may not send this.</message>
  <message id="Weft.WResource.Incomplete">Only a part arrived, so nothing was kept.</message>
  <message id="Weft.WResource.Expired">This link has expired. Reload the page.</message>
  <message id="Weft.Size.Bytes">{1} B</message>
  <message id="Weft.Size.Kilobytes">{1} KB</message>
  <message id="Weft.Size.Megabytes">{1} MB</message>
  <message id="Weft.Size.Gigabytes">{1} GB</message>
  <message id="Weft.WFileUpload.FileTooLarge">The file is larger than {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">Too many files at once: the limit is {1}.</message>
  <message id="Weft.WFileUpload.WrongType">This type of file is not accepted.</message>
  <message id="Weft.WFileUpload.NoFile">Choose a file first.</message>
  <message id="Weft.WFileUpload.ChooseFile">Choose a file or drop it here</message>
  <message id="Weft.WFileUpload.ChooseFiles">Choose files or drop them here</message>
  <message id="Weft.WFileUpload.SizeHint">Up to {1} per file</message>
  <message id="Weft.WFileUpload.Upload">Upload</message>
  <message id="Weft.WFileUpload.Waiting">Waiting</message>
  <message id="Weft.WFileUpload.Progress">{1} of {2}</message>
  <message id="Weft.WFileUpload.Uploaded">Uploaded</message>
  <message id="Weft.WFileUpload.Cancelled">Cancelled</message>
  <message id="Weft.WFileUpload.Cancel">Cancel {1}</message>
  <message id="Weft.WFileUpload.Retry">Retry {1}</message>
  <message id="Weft.WFileUpload.Dismiss">Dismiss {1}</message>
  <message id="Weft.WFileUpload.Failed">The upload failed.</message>
</messages>
