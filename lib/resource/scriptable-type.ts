/** Whether a browser that opens content of this type as a document may run scripts in it. No type means it guesses. */
export function isScriptableType(mimeType: string): boolean {
  return mimeType === '' || /html|[/+]xml|xsl|multipart\//i.test(mimeType);
}
