const MOST_BYTES = 20 * 1024 * 1024;

/** A chosen file's bytes, to send to the server. One past the limit is refused before it is read. */
export function fileToBase64(file: File): Promise<string> {
  if (file.size > MOST_BYTES) return Promise.reject(new Error(`${file.name} is larger than the limit of 20 MB.`));
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}
