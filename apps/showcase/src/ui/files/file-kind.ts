export type FileKind = 'profile' | 'photo' | 'palette';

const PHOTO = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(?:avif|avis|heic|mif1))/s;

/** Tells by the first bytes, since names and media types are often wrong or missing. */
export async function kindOf(file: File): Promise<FileKind> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 40).arrayBuffer()));
  // A profile begins with its size, whose first byte is 0. No text does.
  if ((start[0] === '\0' && start.endsWith('acsp')) || /\.ic[cm]$/i.test(file.name)) return 'profile';
  return PHOTO.test(start) || file.type.startsWith('image/') ? 'photo' : 'palette';
}
